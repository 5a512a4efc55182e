namespace RouteViewer.Web.Tests.Uploading;

public class QuotaTests
{
    private const int MiB = 1 << 20;

    [Fact]
    public async Task Guests_share_one_limit_which_accounts_neither_use_nor_meet()
    {
        await using var site = await TestSite.Start($"Limits:MaxGuestBytes={2 * MiB}", $"Limits:MaxAllGuestsBytes={7 * MiB / 2}");
        using Rider member = site.Rider(), first = site.Rider(), second = site.Rider(), third = site.Rider(), fourth = site.Rider();
        await first.Add(Megabyte(day: 0));
        await member.Register();
        await member.DropOne(Megabyte(day: 0));
        await second.Add(Megabyte(day: 0));
        var id = await third.Add(Megabyte(day: 0));

        Assert.Contains("keeps for guests", (await fourth.Upload(Megabyte(day: 0))).Expect(413).Detail);
        await member.DropOne(Megabyte(day: 1));
        (await third.Delete(id)).Expect(204);
        await fourth.Add(Megabyte(day: 0));
    }

    [Fact]
    public async Task A_guest_is_held_to_the_sum_of_their_own_uploads()
    {
        await using var site = await TestSite.Start($"Limits:MaxGuestBytes={5 * MiB / 2}");
        using Rider rider = site.Rider(), other = site.Rider();
        (await rider.Upload(Megabyte(day: 0), Megabyte(day: 1))).Expect(201);

        Assert.Contains("A guest can store", (await rider.Upload(Megabyte(day: 2))).Expect(413).Detail);
        await other.Add(Megabyte(day: 2));
    }

    /// <summary>A ride followed by bytes that cannot be compressed.</summary>
    private static TestFile Megabyte(int day)
    {
        var bytes = new byte[MiB];
        new Random(day).NextBytes(bytes);
        TestFile.Spin(day).Bytes.CopyTo(bytes, 0);
        return new TestFile("ride.gpx", bytes);
    }
}
