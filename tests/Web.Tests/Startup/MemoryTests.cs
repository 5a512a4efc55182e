using RouteViewer.Web.Shared;
using RouteViewer.Web.Startup;

namespace RouteViewer.Web.Tests.Startup;

[Trait("Engine", "Any")]
public class MemoryTests
{
    private const long Mebibyte = 1 << 20;

    /// <summary>Each period is the mebibytes allocated in it, with an x where cached results expired. A T marks a trim.</summary>
    [Theory]
    [InlineData("200 0 0 0", "- T - -")]
    [InlineData("200 5 5 0", "- - - T")]
    [InlineData("5 0 5 0 10 0 0", "- - - - - T -")]
    [InlineData("200 0 0x 0", "- T T -")]
    [InlineData("2x 0 0", "- T -")]
    public void Memory_is_trimmed_once_the_server_is_idle_and_there_is_some_to_gain(string periods, string expected)
    {
        using var cache = new ResultCache();
        using var trimmer = new IdleTrimmer(cache);
        long allocated = 0;
        var trims = periods
            .Split(' ')
            .Select(period => trimmer.IsDue(allocated += long.Parse(period.TrimEnd('x'), null) * Mebibyte, period.EndsWith('x')));
        Assert.Equal(expected, string.Join(' ', trims.Select(isDue => isDue ? "T" : "-")));
    }

    [Fact]
    public void Dropping_what_has_expired_keeps_the_rest()
    {
        using var cache = new ResultCache();
        cache.Set("key", "value", bytes: 10);
        Assert.False(cache.DropExpired());
        Assert.Equal("value", cache.Find<string>("key"));
    }

    [Theory]
    [InlineData(192, 12, 3), InlineData(512, 32, 8), InlineData(2048, 128, 32), InlineData(65_536, 128, 32)]
    public void Caches_shrink_with_the_machine(long available, long results, long answers)
    {
        var sizes = new CacheSizes(available * Mebibyte);
        Assert.Equal((results * Mebibyte, answers * Mebibyte), (sizes.Results, sizes.Answers));
    }
}
