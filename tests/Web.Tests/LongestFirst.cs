using RouteViewer.Web.Tests;
using RouteViewer.Web.Tests.Storage;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace RouteViewer.Web.Tests;

/// <summary>The kills keep one core busy for longer than any other test, so the run is shortest when they start first.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections)
        where T : ITestCollection =>
        [
            .. DefaultTestCollectionOrderer
                .Instance.OrderTestCollections(testCollections)
                .OrderByDescending(tests => tests.TestCollectionDisplayName.Contains(nameof(KillTests))),
        ];
}
