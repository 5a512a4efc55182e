using System.Text;

namespace RouteViewer.Web.Tests.Features.Sync;

public class PhoneUploadTests
{
    [Theory, InlineData("application/octet-stream"), InlineData("application/x-www-form-urlencoded"), InlineData(null)]
    public async Task A_file_can_be_the_whole_body_with_the_token_as_a_Basic_password(string? type)
    {
        var site = await TestSite.Shared;
        using Rider owner = site.Rider(),
            app = site.Rider();
        await owner.Add(TestFile.Spin());
        var file = TestFile.Spin(day: 1);
        ByteArrayContent Body() => new(file.Bytes) { Headers = { ContentType = type is null ? null : new(type) } };

        var id = (await app.Send(HttpMethod.Post, Rider.Api, Body(), Basic(owner.Token!))).Expect(201).Ids.Single();

        Assert.Equal(file.Bytes, (await owner.Get($"/a/{id}/original")).Expect(200).Bytes);
        (await app.Send(HttpMethod.Post, Rider.Api, Body(), Basic("my password"))).Expect(401);
        (await app.Send(HttpMethod.Post, Rider.Api, Body(), ("FitoTrack-Type", "workout-gpx"))).Expect(401);
        (await app.Send(HttpMethod.Delete, $"{Rider.Api}/{id}", null, Basic(owner.Token!))).Expect(401);
    }

    [Fact]
    public async Task A_proxys_own_password_does_not_stop_a_form()
    {
        using var script = (await TestSite.Shared).Rider();

        (await script.Send(HttpMethod.Post, Rider.Api, Rider.Multipart(TestFile.Spin()), Basic("rv_revoked"))).Expect(401);
        (await script.Send(HttpMethod.Post, Rider.Api, Rider.Multipart(TestFile.Spin()), Basic("of the proxy"))).Expect(201);
    }

    [Theory, InlineData("none", 200), InlineData("cross-site", 400), InlineData("", 400)]
    public async Task The_share_sheet_can_post_a_ride_and_another_site_cannot(string from, int status)
    {
        using var phone = (await TestSite.Shared).Rider();
        await phone.DropOne(TestFile.Spin());
        var target = (await phone.Get("/manifest.webmanifest")).Json["share_target"]!;
        Assert.Equal("file", (string?)target["params"]!["files"]![0]!["name"]);

        (
            await phone.Send(HttpMethod.Post, $"/{target["action"]}", Rider.Multipart(TestFile.Spin(day: 1)), ("Sec-Fetch-Site", from))
        ).Expect(status);

        Assert.Equal(status == 200 ? 2 : 1, (await phone.Rides()).Count);
    }

    private static (string, string) Basic(string password) =>
        ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"anyone:{password}"))}");
}
