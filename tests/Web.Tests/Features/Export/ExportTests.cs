using System.Net.Http.Headers;

namespace RouteViewer.Web.Tests.Features.Export;

public class ExportTests
{
    [Theory]
    [InlineData("gpx", "application/gpx+xml")]
    [InlineData("tcx", "application/vnd.garmin.tcx+xml")]
    [InlineData("kml", "application/vnd.google-earth.kml+xml")]
    [InlineData("geojson", "application/geo+json")]
    [InlineData("csv", "text/csv; charset=utf-8")]
    public async Task Anyone_with_the_link_downloads_the_ride_under_its_present_name(string extension, string contentType)
    {
        var site = await TestSite.Shared;
        using Rider owner = site.Rider(),
            visitor = site.Rider();
        var id = await owner.Add(TestFile.Spin());
        (await owner.Patch(id, new { name = "Zürich/Bern 🚲" })).Expect(200);

        var file = (await visitor.Get($"/a/{id}/export.{extension}")).Expect(200);
        Assert.Equal(contentType, file.Header("Content-Type"));
        Assert.Equal($"Zürich Bern 🚲.{extension}", ContentDispositionHeaderValue.Parse(file.Header("Content-Disposition")!).FileNameStar);
        Assert.Contains("Zürich/Bern", file.Text);
        Assert.Equal(304, (await visitor.Get($"/a/{id}/export.{extension}", ("If-None-Match", file.Header("ETag")!))).Status);

        (await owner.Patch(id, new { visibility = "private" })).Expect(200);
        Assert.Equal(
            (404, 200),
            ((await visitor.Get($"/a/{id}/export.{extension}")).Status, (await owner.Get($"/a/{id}/export.{extension}")).Status)
        );
    }

    [Theory]
    [InlineData("export.gpx", "recorded")]
    [InlineData("export.gpx?times=false", "planned")]
    [InlineData("export.tcx", "recorded")]
    [InlineData("export.tcx?as=course", "planned")]
    public async Task An_export_can_be_uploaded_again(string export, string kind)
    {
        var site = await TestSite.Shared;
        using Rider owner = site.Rider(),
            friend = site.Rider();
        var file = await friend.Get($"/a/{await owner.Add(TestFile.Spin())}/{export}");
        var again = (await friend.Upload(new TestFile("again", file.Bytes))).Expect(201).Json["activities"]![0]!;
        Assert.Equal((kind, 251), ((string)again["kind"]!, (int)again["pointCount"]!));
        Assert.Equal(2000, (double)again["stats"]!["distanceMeters"]!, tolerance: 1);
    }

    [Theory]
    [InlineData("export.pdf", 404)]
    [InlineData("export.gpx?times=no", 400)]
    [InlineData("export.tcx?as=route", 400)]
    public async Task An_unknown_format_or_option_is_refused(string export, int status)
    {
        using var rider = (await TestSite.Shared).Rider();
        Assert.Equal(status, (await rider.Get($"/a/{await rider.Add(TestFile.Spin())}/{export}")).Status);
    }

    [Theory]
    [InlineData(
        false,
        "export.gpx export.tcx export.kml export.geojson export.csv export.gpx?times=false export.tcx?as=course&times=false"
    )]
    [InlineData(true, "export.tcx export.csv")]
    public async Task The_menu_offers_a_visitor_the_formats_that_suit_the_ride(bool indoors, string expected)
    {
        var site = await TestSite.Shared;
        using Rider owner = site.Rider(),
            visitor = site.Rider();
        var ride = TestRide.From().North(800).With((sample, i) => indoors ? sample with { Position = null, Distance = 8 * i } : sample);
        var id = await owner.Add(TestFile.Of("ride.tcx", XmlFixtures.Tcx(ride.ToSamples())));
        var links = (await visitor.Get($"/a/{id}")).Html.QuerySelectorAll("a[href*='/export.'], a[href$='/original']");
        Assert.Equal(expected, string.Join(' ', links.Select(link => link.GetAttribute("href")!.Split('/')[^1])));
    }
}
