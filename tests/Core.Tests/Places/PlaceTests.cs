using NodaTime;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Places;
using RouteViewer.Core.Tests.Analysis;

namespace RouteViewer.Core.Tests.Places;

public sealed class PlaceTests
{
    private static TestRide Bern => TestRide.From(46.948, 7.447);

    [Theory]
    [InlineData(41.985, 2.815, "Girona", "Spain", "Europe/Madrid")]
    [InlineData(51.54, -0.10, "London", "United Kingdom", "Europe/London")]
    [InlineData(47.56, 7.59, "Basel", "Switzerland", "Europe/Zurich")]
    [InlineData(47.595, 7.62, "Weil am Rhein", "Germany", "Europe/Berlin")]
    [InlineData(-33.89, 151.27, "Sydney", "Australia", "Australia/Sydney")]
    [InlineData(72, -40, null, null, "America/Nuuk")]
    public void A_position_has_the_town_that_people_would_name(
        double latitude,
        double longitude,
        string? name,
        string? country,
        string zone
    )
    {
        var position = new Position(latitude, longitude);
        Assert.Equal(
            (name, country, zone),
            (Gazetteer.TownAt(position)?.Name, Gazetteer.TownAt(position)?.CountryName, TimeZones.At(position))
        );
    }

    [Theory]
    [InlineData(90, 180), InlineData(-90, -180), InlineData(0, -180)]
    public void The_ends_of_the_earth_have_a_zone_and_no_town(double latitude, double longitude)
    {
        Assert.Null(Gazetteer.TownAt(new Position(latitude, longitude)));
        Assert.Contains('/', TimeZones.At(new Position(latitude, longitude)));
    }

    [Fact]
    public void A_box_may_cross_the_180th_meridian() =>
        Assert.Equal(["FJ", "TO"], Gazetteer.LargestIn(new Bounds(-22, 178, -18, -175), 2).Select(town => town.Country));

    [Fact]
    public void Every_zone_on_the_map_has_rules() =>
        Assert.All(TimeZones.Names, name => Assert.NotNull(DateTimeZoneProviders.Tzdb.GetZoneOrNull(name)));

    [Theory]
    [InlineData(1, "Europe/Berlin", 1), InlineData(7, "Europe/Berlin", 2), InlineData(7, "Asia/Kathmandu", 5.75), InlineData(7, null, 0)]
    public void A_zone_has_its_offset_of_the_day(int month, string? zone, double hours) =>
        Assert.Equal(hours, TimeZones.ToLocal(new DateTimeOffset(2024, month, 1, 0, 0, 0, TimeSpan.Zero), zone).Offset.TotalHours);

    [Fact]
    public void A_name_tells_when_where_and_what_shape()
    {
        var evening = TestRide.From(53.8, -1.55, start: TestRide.Start.AddHours(10));
        var toThun = Bern.Go(147, 25_000);
        Assert.Equal("Evening run in Leeds", GeneratedName.For(evening.North(1000).East(1000).ToActivity(sport: Sports.Run)));
        Assert.Equal("Morning ride around Bern", GeneratedName.For(Bern.North(9000).East(9000).South(9000).West(9000).ToActivity()));
        Assert.Equal("Ride from Bern to Thun", GeneratedName.For(toThun.ToActivity()));
        Assert.Equal("Morning ride to Thun and back", GeneratedName.For(toThun.Go(327, 25_000).ToActivity()));
        Assert.Equal("Morning ride", GeneratedName.For(TestRide.From(72, -40, start: TestRide.Start.AddHours(2)).North(900).ToActivity()));
    }

    [Fact]
    public void A_name_follows_the_kind_and_the_variant()
    {
        var ride = Bern.North(900).ToActivity();
        Assert.Equal("Route in Bern", GeneratedName.For(ride with { Kind = ActivityKind.Planned, Sport = Sports.Other }));
        Assert.Equal("Morning e-bike ride in Bern", GeneratedName.For(ride with { Variant = ActivityVariant.Electric }));
        Assert.Equal("Virtual ride", GeneratedName.For(ride with { Variant = ActivityVariant.Virtual }));
        Assert.Equal("Indoor ride", GeneratedName.For(Bern.North(900).Indoors().ToActivity() with { Variant = ActivityVariant.Indoor }));
    }
}
