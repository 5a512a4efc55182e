using System.Text.Json;
using RouteViewer.Web.Tests.Features.Editing;

namespace RouteViewer.Web.Tests.Storage;

/// <summary>One of everything that a user can store, and the keys to it.</summary>
internal sealed record Belongings(string Name, string Token, string GuestToken, string Loop, string Cropped, string Private)
{
    private static readonly TestFile LoopFile = TestFile.Gpx(TestFile.Loop(), "Lake loop");

    /// <summary>Where the visitor's version of the loop begins and ends, which the owner's secret decides.</summary>
    public double? VisibleMeters { get; init; }

    /// <summary>Null for version 0.1.0.</summary>
    public Extras? Extras { get; init; }

    public static async Task<Belongings> Store(TestSite site, Rider browser)
    {
        using Rider script = site.Rider(),
            guest = site.Rider(),
            visitor = site.Rider();
        var name = await browser.Register();
        script.Token = await browser.MakeToken();
        var (loop, cropped, hidden) = (
            await script.Add(LoopFile),
            await script.Add(TestFile.Spin(day: 1)),
            await guest.Add(TestFile.Spin(name: "Guest's"))
        );
        (
            await script.Patch(
                loop,
                new
                {
                    visibility = "public",
                    tags = "Süd,gravel".Split(','),
                    description = "Two\nlines",
                    hideEndsMeters = 400,
                    hidePower = true,
                }
            )
        ).Expect(200);
        (
            await script.Post(
                "/api/v1/zones",
                new
                {
                    name = "Work",
                    latitude = 48,
                    longitude = 9,
                    radiusMeters = 200,
                }
            )
        ).Expect(201);
        await script.Edit(cropped, new { type = "crop", toMeters = 1200 });
        (await guest.Patch(hidden, new { visibility = "private" })).Expect(200);
        return new Belongings(name, script.Token, guest.Token!, loop, cropped, hidden)
        {
            VisibleMeters = await visitor.Meters(loop),
            Extras = await Extras.Store(script, loop, cropped),
        };
    }

    public static Belongings Read(string path) => JsonSerializer.Deserialize<Belongings>(File.ReadAllText(path))!;

    public void Write(string path) => File.WriteAllText(path, JsonSerializer.Serialize(this) + "\n");

    /// <summary>Also changes the instance, to show that it can go on being used.</summary>
    public async Task AssertWhole(TestSite site)
    {
        using Rider browser = site.Rider(),
            script = site.Rider(),
            guest = site.Rider(),
            visitor = site.Rider();
        (script.Token, guest.Token) = (Token, GuestToken);
        (await browser.SignIn(Name)).Expect(200);
        Assert.Equal(LoopFile.Bytes, (await browser.Get($"/a/{Loop}/original")).Expect(200).Bytes);

        var loop = (await script.Get($"{Rider.Api}/{Loop}")).Json;
        Assert.Equal(
            ("Lake loop", "Two\nlines", "Süd", 2321),
            ((string?)loop["name"], (string?)loop["description"], (string?)loop["tags"]![0], (int?)loop["pointCount"])
        );
        Assert.Equal(("2024-06-01T08:00:00Z", 266), ((string?)loop["startTime"], (int?)loop["stats"]!["maxPowerWatts"]));
        Assert.Equal(16_000, await script.Meters(Loop));
        Assert.Equal(VisibleMeters, await visitor.Meters(Loop));
        Assert.Null((await visitor.Get($"{Rider.Api}/{Loop}")).Json["stats"]!["maxPowerWatts"]);
        Assert.Equal(Loop, (string?)(await script.Get($"{Rider.Api}?q=sud")).Json["items"]!.AsArray().Single()!["id"]);
        Assert.Equal("Work", (string?)(await script.Get("/api/v1/zones")).Json["items"]![0]!["name"]);
        Assert.Equal((404, 200), ((await script.Get($"/a/{Private}")).Status, (await guest.Get($"/a/{Private}")).Status));

        await (Extras?.AssertWhole(script, visitor, Loop) ?? Task.CompletedTask);

        Assert.Equal(1200, await script.Meters(Cropped));
        (await script.Upload(TestFile.Spin(day: 1))).Expect(200);
        await script.Undo(Cropped);
        Assert.Equal(2000, await script.Meters(Cropped));
        (await script.Upload(LoopFile)).Expect(200);
        await script.Add(TestFile.Spin(day: 9));
    }
}
