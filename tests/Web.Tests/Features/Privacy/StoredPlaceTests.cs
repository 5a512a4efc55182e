using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Core.Hiding;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Features.Editing;
using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Features.Privacy;

/// <summary>What the database keeps of hidden places.</summary>
public class StoredPlaceTests
{
    internal static async Task<List<string>> AllStored(TestSite site)
    {
        await using var scope = site.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        return await db
            .Places.Select(place => place.CentersJson)
            .Concat(db.Zones.Select(zone => zone.SpotJson))
            .Concat(db.Activities.Select(a => a.HiddenEndsJson))
            .ToListAsync();
    }

    private static Task<int> Places(TestSite site, string id) => site.Count(id, db => db.Places.Select(place => place.OwnerId));

    private static async Task Follow(Rider owner, string id, double meters) =>
        (
            await owner.Send(
                HttpMethod.Put,
                $"{Rider.Api}/{id}/file",
                Rider.Multipart(TestFile.Gpx(TestRide.From().North(meters, speed: 20)))
            )
        ).Expect(200);

    [Fact]
    public async Task A_deleted_ride_and_zone_leave_no_exact_position_but_the_same_circle_for_the_next()
    {
        // A random centre would now and then share seven decimals of a coordinate with the true position.
        var draws = 0;
        await using var site = await TestSite.Start(services =>
            services.AddSingleton<DrawCenters>(at => new SecretPlace(at, new Guid(++draws, 0, 0, new byte[8])).ToFalseCenters())
        );
        using Rider owner = site.Rider(),
            visitor = site.Rider();
        var file = TestFile.Gpx(TestRide.From(47.1234567, 8.7654321).North(6000));
        List<double> shown = [];

        for (var round = 0; round < 4; round++)
        {
            var id = await owner.Add(file, new { hideEndsMeters = 400 });
            var zone = (
                await owner.Post(
                    "/api/v1/zones",
                    new
                    {
                        latitude = 47.1512345,
                        longitude = 8.7654321,
                        radiusMeters = 200,
                    }
                )
            ).Json["id"];
            shown.Add(await visitor.Meters(id));
            await owner.Delete(id);
            await owner.Send(HttpMethod.Delete, $"/api/v1/zones/{zone}");
        }

        var stored = await AllStored(site);
        Assert.Single(shown.Distinct());
        Assert.Equal(3, stored.Count);
        Assert.DoesNotMatch(@"47\.1234567|47\.1512345|8\.7654321|Secret", string.Concat(stored));
    }

    [Fact, Trait("Engine", "Any")]
    public async Task Two_owners_of_one_door_get_centres_with_no_coordinate_in_common()
    {
        await using var site = await TestSite.Start();
        using Rider one = site.Rider(),
            other = site.Rider();

        await one.Add(TestFile.Spin(), new { hideEndsMeters = 400 });
        await other.Add(TestFile.Spin(), new { hideEndsMeters = 400 });

        var places = await site.Query(db => db.Places.ToListAsync());
        var coordinates = places
            .Select(place => place.Centers)
            .SelectMany(centers => new[] { centers.Within100, centers.Within200, centers.Within400, centers.Within800 })
            .SelectMany(center => new[] { center.Latitude, center.Longitude });
        Assert.Equal(4, places.Count);
        Assert.Distinct(coordinates);
    }

    [Fact]
    public async Task A_followed_ride_keeps_its_start_and_its_latest_end_only()
    {
        var site = await TestSite.Shared;
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Spin(), new { hideEndsMeters = 200 });

        for (var kilometers = 3; kilometers < 12; kilometers++)
        {
            await Follow(owner, id, kilometers * 1000);
        }

        Assert.Equal(2, await Places(site, id));
    }

    [Fact]
    public async Task A_followed_rider_who_stands_still_is_cut_by_one_circle()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin(), new { hideEndsMeters = 400 });
        HashSet<double> shown = [];

        for (var i = 0; i < 5; i++)
        {
            await Follow(owner, id, 5000);
            shown.Add(await visitor.Meters(id));
        }

        Assert.Single(shown);
    }

    [Fact]
    public async Task A_link_that_is_used_for_one_ride_after_another_cuts_each_finish_by_one_circle()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin(), new { hideEndsMeters = 400 });
        List<double> shown = [];

        for (var day = 1; day <= 8; day++)
        {
            var file = TestFile.Gpx(TestRide.From(start: TestRide.Start.AddDays(day)).North(day % 2 == 0 ? 3000 : 5000));
            (await owner.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", Rider.Multipart(file))).Expect(200);
            shown.Add(await visitor.Meters(id));
        }

        // From the second ride on, all finishes are known.
        Assert.Equal(2, shown.Skip(1).Distinct().Count());
    }

    [Fact]
    public async Task A_place_that_something_else_has_used_stays_when_a_followed_ride_moves_on()
    {
        var site = await TestSite.Shared;
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Spin(), new { hideEndsMeters = 200 });
        var zone = (
            await owner.Post(
                "/api/v1/zones",
                new
                {
                    latitude = 47.018,
                    longitude = 8,
                    radiusMeters = 200,
                }
            )
        ).Json["id"];
        await owner.Send(HttpMethod.Delete, $"/api/v1/zones/{zone}");

        await Follow(owner, id, 5000);

        Assert.Equal(3, await Places(site, id));
    }

    [Fact]
    public async Task A_night_with_the_recorder_running_is_hidden_with_the_ends()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var ride = TestRide.From().North(5000);
        Enumerable.Range(0, 320).ToList().ForEach(_ => ride.Pause(90));

        var id = await owner.Add(TestFile.Gpx(ride.North(5000)), new { hideEndsMeters = 400 });

        var latitudes = (await visitor.Get($"{Rider.Api}/{id}/samples")).Json["latitude"]!.AsArray();
        Assert.InRange(latitudes.Min(latitude => Math.Abs((((double)latitude! - 47) * 111_171) - 5000)), 400, 1000);
    }
}
