using CsCheck;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Analysis;

public class ThinningTests
{
    [Fact]
    public void The_ends_and_the_extremes_are_kept_within_the_budget() =>
        Seeded.Check(Gen.Select(Gen.Double[-100, 100].Array[10, 500], Gen.Int[0, 5], Gen.Int[4, 60]), 300, input =>
        {
            var (values, from, budget) = input;
            var kept = Thinning.Keep(new Column(values), from, values.Length - 2, budget);
            Assert.InRange(kept.Length, 2, budget);
            Assert.Equal(kept.Distinct().Order(), kept);
            Assert.Equal((from, values.Length - 2), (kept[0], kept[^1]));
            Assert.Equal((values[from..^1].Min(), values[from..^1].Max()), (kept.Min(i => values[i]), kept.Max(i => values[i])));
        });

    [Fact]
    public void A_long_hole_stays_visible()
    {
        var values = new Column([.. Enumerable.Range(0, 1000).Select(i => i is > 400 and < 600 ? double.NaN : i)]);
        Assert.Contains(Thinning.Keep(values, 0, 999, 50), i => !values.Has(i));
    }
}
