using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Tests.Geo;

public class MapViewTests
{
    [Fact]
    public void No_positions_have_no_bounds() => Assert.Null(Bounds.Of([]));

    [Theory]
    [InlineData(new[] { 8.0, 9, 7 }, 7, 9, 8)]
    [InlineData(new[] { 179.0, -177, -179 }, 179, -177, -179)]
    [InlineData(new[] { -100.0, 0, 100 }, -100, 100, 0)]
    [InlineData(new[] { 10.0, 120, -120 }, 10, -120, 125)]
    public void Bounds_take_the_narrowest_span(double[] longitudes, double west, double east, double center)
    {
        var bounds = Bounds.Of(longitudes.Select((longitude, i) => new Position(10 + i, longitude)));
        Assert.Equal(new Bounds(10, west, 12, east), bounds);
        Assert.Equal(new Position(11, center), bounds!.Value.Center);
    }

    [Theory]
    [InlineData(0, 0, 0.5, 0.5)]
    [InlineData(66.51326044311186, -90, 0.25, 0.25)] // The corner of tile 2/1/1.
    [InlineData(-85.0511287798066, 180, 1, 1)]
    public void Projection_matches_the_tile_grid(double latitude, double longitude, double x, double y)
    {
        var projected = WebMercator.Project(new Position(latitude, longitude));
        Assert.Equal(x, projected.X, 1e-12);
        Assert.Equal(y, projected.Y, 1e-12);
        Assert.Equal(latitude, WebMercator.Unproject(x, y).Latitude, 1e-9);
        Assert.Equal(longitude, WebMercator.Unproject(x, y).Longitude, 1e-9);
    }

    [Fact]
    public void A_pole_lands_on_the_edge() => Assert.Equal(0, WebMercator.Project(new Position(90, 0)).Y, 1e-12);

    [Theory]
    [InlineData(0, 0, 0.1, 1, 10)] // A degree is 728 pixels wide at zoom 10.
    [InlineData(0, 179.5, 0.1, -179.5, 10)]
    [InlineData(0, 8, 1, 8, 9)]
    [InlineData(47, 8, 47, 8, 17)]
    [InlineData(-90, -180, 90, 180, 1)]
    public void The_zoom_is_the_closest_that_shows_everything(double south, double west, double north, double east, int zoom) =>
        Assert.Equal(zoom, MapView.Fit(new Bounds(south, west, north, east), 800, 600).Zoom);

    [Fact]
    public void The_centre_is_the_middle_of_the_picture()
    {
        var center = MapView.Fit(new Bounds(0, 170, 85.0511287798066, -160), 800, 600).Center;
        Assert.Equal(66.51326, center.Latitude, 1e-5);
        Assert.Equal(-175, center.Longitude, 1e-9);
    }
}
