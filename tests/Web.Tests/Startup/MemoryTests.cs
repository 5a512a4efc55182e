using Microsoft.Extensions.Time.Testing;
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
        using var cache = new ResultCache(TimeProvider.System);
        using var trimmer = new IdleTrimmer(cache);
        long allocated = 0;
        var trims = periods
            .Split(' ')
            .Select(period => trimmer.IsDue(allocated += long.Parse(period.TrimEnd('x'), null) * Mebibyte, period.EndsWith('x')));
        Assert.Equal(expected, string.Join(' ', trims.Select(isDue => isDue ? "T" : "-")));
    }

    [Fact]
    public void What_has_expired_is_dropped_without_a_request()
    {
        var clock = new FakeTimeProvider();
        using var cache = new ResultCache(clock);
        cache.Set("old", "value", bytes: 10);
        clock.Advance(TimeSpan.FromMinutes(15));
        Assert.False(cache.DropExpired());
        cache.Set("new", "value", bytes: 10);
        clock.Advance(TimeSpan.FromMinutes(15));
        Assert.True(cache.DropExpired());
        Assert.Equal((null, "value"), (cache.Find<string>("old"), cache.Find<string>("new")));
    }

    [Fact]
    public void A_ride_larger_than_the_cache_finds_room_in_one_that_is_more_than_half_full()
    {
        using var cache = new ResultCache(TimeProvider.System);
        for (var ride = 0; ride < 6; ride++)
        {
            cache.Set(ride, "short", CacheSizes.OfThisMachine.Results / 10);
        }

        // Room is made on another thread.
        Assert.True(
            SpinWait.SpinUntil(() => cache.Set("key", "long", long.MaxValue) == cache.Find<string>("key"), TimeSpan.FromMinutes(1))
        );
    }

    [Theory]
    [InlineData(192, 12, 3), InlineData(512, 32, 8), InlineData(2048, 128, 32), InlineData(65_536, 128, 32)]
    public void Caches_shrink_with_the_machine(long available, long results, long answers)
    {
        var sizes = new CacheSizes(available * Mebibyte);
        Assert.Equal((results * Mebibyte, answers * Mebibyte), (sizes.Results, sizes.Answers));
    }
}
