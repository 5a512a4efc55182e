namespace RouteViewer.Web.Tests.Features.Library;

/// <summary>Short ways to fill and read lists.</summary>
internal static class Lists
{
    /// <summary>Uploads a ride, sets its details, and gives its id.</summary>
    public static async Task<string> Add(this Rider rider, TestFile file, object details)
    {
        var id = await rider.Add(file);
        (await rider.Patch(id, details)).Expect(200);
        return id;
    }

    /// <summary>The names that the API lists, with a space between them.</summary>
    public static async Task<string> Names(this Rider rider, string query = "") =>
        string.Join(
            ' ',
            (await rider.Get($"{Rider.Api}?{query}")).Expect(200).Json["items"]!.AsArray().Select(item => (string?)item!["name"])
        );

    /// <summary>The names on a page's cards, likewise.</summary>
    public static async Task<string> Cards(this Rider rider, string path) =>
        string.Join(' ', (await rider.Get(path)).Expect(200).Html.QuerySelectorAll(".ride-card h3").Select(name => name.TextContent));

    public static TestFile Plan(TestRide way, string name) => TestFile.Gpx(way.With((sample, _) => sample with { Time = null }), name);
}
