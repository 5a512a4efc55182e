using RouteViewer.Web.Tests;
using RouteViewer.Web.Tests.Features.Privacy;
using RouteViewer.Web.Tests.Storage;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace RouteViewer.Web.Tests;

/// <summary>The kills and the walks each keep one core busy for a minute or more, so the run is shortest when they start first.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest = [nameof(KillTests), nameof(RouteWalkTests)];

    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections)
        where T : ITestCollection =>
        [
            .. DefaultTestCollectionOrderer
                .Instance.OrderTestCollections(testCollections)
                .OrderByDescending(tests => Longest.Any(tests.TestCollectionDisplayName.Contains)),
        ];
}
