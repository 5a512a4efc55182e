using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;

namespace RouteViewer.Core.Tests.Hiding;

public class SecretPlaceTests
{
    private static readonly Position Home = new(47, 8);

    private static IEnumerable<SecretPlace> Places(Position anchor) =>
        Enumerable.Range(0, 300).Select(i => new SecretPlace(anchor, new Guid(i, 0, 0, new byte[8])));

    [Theory]
    [InlineData(47, 8, 1), InlineData(47, 8, 400), InlineData(0, 179.999, 1600), InlineData(-89.99, 0, 800), InlineData(78, -179.999, 5000)]
    public void The_area_takes_in_the_whole_distance_around_any_door_that_the_place_serves(double latitude, double longitude, double meters)
    {
        var door = new Position(latitude + 0.004, longitude);
        Assert.All(Places(new(latitude, longitude)), place =>
        {
            Assert.True(place.Serves(door));
            var area = place.SpotFor(door).AreaFor(meters);
            Assert.True(Geodesic.Meters(area.Center, door) + meters <= area.RadiusMeters);
        });
    }

    [Fact]
    public void Rides_from_around_one_door_are_cut_around_one_false_centre()
    {
        var place = SecretPlace.At(Home);
        var centres = Enumerable
            .Range(0, 40)
            .Select(i => place.SpotFor(new(47 + (i * 1e-4), 8 - (i * 5e-5))).AreaFor(400 + (i * 5)).Center);
        Assert.NotEqual(Home, Assert.Single(centres.Distinct()));
    }

    [Fact]
    public void The_false_centre_lies_in_any_direction_and_well_away()
    {
        var centres = Places(Home).Select(place => place.SpotFor(Home).AreaFor(200).Center).ToList();
        Assert.All(centres.CountBy(centre => (centre.Latitude > 47, centre.Longitude > 8)), quarter =>
            Assert.InRange(quarter.Value, 50, 100)
        );

        // Points spread evenly over a disc lie on average two thirds of its radius from the middle.
        Assert.Equal(100 * 2 / 3.0, centres.Average(centre => Geodesic.Meters(Home, centre)), tolerance: 5);
    }

    [Theory, InlineData(1), InlineData(400), InlineData(800), InlineData(5000)]
    public void False_centres_alone_hide_the_whole_distance_around_any_door_that_they_serve(double meters) =>
        Assert.All(Places(Home), place =>
        {
            var centers = place.ToFalseCenters();
            foreach (var door in new Position[] { Home, new(47.001, 8.001), new(46.9965, 8) })
            {
                Assert.True(centers.Serves(door));
                var area = centers.AreaFor(meters, centers.SlackFor(door));
                Assert.True(Geodesic.Meters(area.Center, door) + meters <= area.RadiusMeters);
            }

            Assert.Equal(place.SpotFor(Home).AreaFor(meters), centers.AreaFor(meters, centers.SlackFor(Home)));
        });

    [Fact]
    public void Two_owners_of_one_door_have_different_secrets() =>
        Assert.NotEqual(SecretPlace.At(Home).Secret, SecretPlace.At(Home).Secret);
}
