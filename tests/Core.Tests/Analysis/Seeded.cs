using CsCheck;

namespace RouteViewer.Core.Tests.Analysis;

/// <summary>Runs a property over the same cases every time. CsCheck's own seed fixes only the first of a run.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        var seeds = new Random(1);
        for (var i = 0; i < count; i++)
        {
            cases.Sample(property, seed: new PCG(1, (ulong)seeds.NextInt64()).ToString(), iter: 1, threads: 1);
        }
    }
}
