using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Reading;

public sealed class GeoJsonTests
{
    private const string Line = "[[8, 47, 400], [8, 47.01, 450]]";

    [Theory]
    [InlineData($$"""{"type": "LineString", "coordinates": {{Line}}}""", 1)]
    [InlineData($$"""{"geometry": {"coordinates": [{{Line}}], "type": "Polygon"}, "properties": null, "type": "Feature"}""", 1)]
    [InlineData(
        $$"""{"type": "GeometryCollection", "geometries": [{"type": "MultiLineString", "coordinates": [{{Line}}, [[9, 47]]]}]}""",
        2
    )]
    public void A_line_is_a_plan_however_it_is_wrapped(string json, int segments)
    {
        var plan = Read.One(json);
        Assert.Equal(("GeoJSON", ActivityKind.Planned, segments), (plan.Format, plan.Kind, plan.MeasuredSamples().SegmentStarts.Count));
        Assert.Equal((new Position(47, 8), 400), (plan.First().Position, plan.First().Elevation));
    }

    [Fact]
    public void A_misspelt_type_loses_nothing()
    {
        var plan = Read.One(
            $$$"""
            {"type": "FeatureCollection", "features": [
                {"type": "feature", "geometry": {"type": "linestring", "coordinates": {{{Line}}} }},
                {"geometry": {"type": "Piont", "coordinates": [8, 47]}}]}
            """
        );

        Assert.Equal((1, 1), (plan.Tracks.Count, plan.Waypoints.Count));
    }

    [Fact]
    public void Our_own_export_comes_back_whole()
    {
        var ride = Read.Ride()
            .Jump(1, seconds: 200)
            .North(800)
            .With((sample, _) => sample with { HeartRate = 140 })
            .ToActivity("Lake loop") with
        {
            Waypoints = [new Waypoint(new Position(47, 8.001)) { Name = "Café" }],
        };
        var file = new MemoryStream();
        ExportFormat.All.Single(format => format.Extension == "geojson").Write(new Export(Profile.Of(ride)), file);

        var read = Read.One(file.ToArray());
        read.AssertFigures(1600, 400, "");
        Assert.Equal(("Lake loop", "ride", "Café", 140), (read.Name, read.Sport, read.Waypoints.Single().Name, read.First().HeartRate));
    }

    [Theory]
    [InlineData("""{"type": "LineString", "coordinates": [[8, 47], [8,""", "cut off near line 1")]
    [InlineData("""{"type": "FeatureCollection", "features": [7, null, {"type": "Feature", "geometry": null}]}""", "no track points")]
    [InlineData("""{"type": "LineString", "coordinates": [["a", {}], [], [1e999, 2]]}""", "no track points")]
    [InlineData("""{"type": "Feature", "geometry": {"\ud800abc": 1}}""", "JSON data")]
    [InlineData("""{"plan": {"features": ["maps"]}}""", "JSON data")]
    public void A_refusal_says_what_is_wrong(string json, string reason) => Assert.Contains(reason, Read.Refusal(Read.Utf8(json)).Reason);

    [Fact]
    public void A_features_texts_are_kept_once_however_many_points_it_has() =>
        Assert.Equal(
            ["Springs", null],
            Read.One(
                    $$$"""{"type": "Feature", "properties": {"desc": "Springs"}, "geometry": {"type": "MultiPoint", "coordinates": {{{Line}}} }}"""
                )
                .Waypoints.Select(waypoint => waypoint.Description)
        );

    [Fact]
    public void The_limit_on_points_holds() =>
        Assert.True(
            Read.Refusal(Read.Utf8($$"""{"type": "LineString", "coordinates": {{Line}}}"""), new ReadLimits { MaxPoints = 1 }).PastSizeLimit
        );
}
