using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Routes;

/// <param name="Rides">The recordings on the route, the oldest first. The ride that was asked about is among them if it is one.</param>
internal sealed record RouteRides(string? Name, List<Attempt> Rides);

/// <param name="RideId">The ride whose page leads to the route's.</param>
internal sealed record RouteRow(string RideId, string Name, string Sport, int Count, double? Meters, double? BestSeconds, string? Outline);

/// <summary>Tells which of an owner's rides took the same route: those whose ways are linked.</summary>
internal sealed class SameRoutes(AppDb db)
{
    private const int MaxListed = 200;

    /// <summary>Every ride of a route has its name, so a new one asks only this many of the latest.</summary>
    private const int AskedForName = 50;

    public Task<bool> HasAny(string? ownerId) => db.Ways.AnyAsync(way => way.OwnerId == ownerId && way.IsRepeated);

    /// <param name="ride">As <see cref="ActivityLoader.Own"/> gives it.</param>
    public async Task<RouteRides> Of(VisibleActivity ride, CancellationToken cancel)
    {
        var all = await OnRoute(ride.Details)
            .OrderBy(a => a.StartTime)
            .Select(a => new
            {
                a.RouteName,
                Counts = a.Kind == ActivityKind.Recorded && !a.LeftOutOfTotals,
                Ride = new Attempt(
                    a.PublicId,
                    a.Name,
                    a.StartTime,
                    a.Listings.Where(l => l.ReaderId != null).Max(l => l.Day),
                    db.RideMatches.Any(match => match.ActivityId == a.Id && match.HasVehicle) ? null : a.MovingSeconds,
                    a.DistanceMeters
                )
                {
                    NameSource = a.NameSource,
                },
            })
            .ToListAsync(cancel);
        return new RouteRides(Commonest(all.Select(a => a.RouteName)), Attempt.Ranked([.. all.Where(a => a.Counts).Select(a => a.Ride)]));
    }

    /// <summary>Each ride of the route keeps the name, so that it outlives any one of them.</summary>
    /// <param name="name">Empty text takes the name away.</param>
    public Task Rename(VisibleActivity ride, string? name, CancellationToken cancel)
    {
        var clean = TextInput.Line(name ?? "", "name", TextLimits.MaxNameLength);
        var others = OnRoute(ride.Details).Select(a => a.Id);
        return db
            .Activities.Where(a => a.Id == ride.Details.Key || others.Contains(a.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(a => a.RouteName, clean), cancel);
    }

    /// <summary>Gives a ride that has joined a route the name that the route has.</summary>
    public async Task PassNameOn(StoredActivity ride, CancellationToken cancel)
    {
        var names = OnRoute(ActivityDetails.Of(ride)).OrderByDescending(a => a.Id).Take(AskedForName).Select(a => a.RouteName);
        if (Commonest(await names.ToListAsync(cancel)) is { } name)
        {
            await db.Activities.Where(a => a.Id == ride.Id).ExecuteUpdateAsync(set => set.SetProperty(a => a.RouteName, name), cancel);
        }
    }

    /// <summary>The routes that were ridden more than once, the most ridden first. A ride between two may count for both.</summary>
    public async Task<List<RouteRow>> List(string? ownerId, CancellationToken cancel)
    {
        var repeated = db.Ways.Where(way => way.OwnerId == ownerId && way.IsRepeated);
        var links = (
            await repeated
                .Join(db.WayLinks, way => way.Id, link => link.FromId, (_, link) => new { link.FromId, link.ToId })
                .ToListAsync(cancel)
        ).ToLookup(link => link.FromId, link => link.ToId);
        var rides = (
            await repeated
                .Join(
                    db.RideMatches,
                    way => way.Id,
                    match => match.WayId,
                    (way, match) =>
                        new
                        {
                            way.Id,
                            Ride = match.Activity,
                            match.HasVehicle,
                        }
                )
                .Where(x => x.Ride.Kind == ActivityKind.Recorded && !x.Ride.LeftOutOfTotals)
                .Select(x => new
                {
                    WayId = x.Id,
                    x.Ride.PublicId,
                    x.Ride.Sport,
                    x.Ride.Variant,
                    Name = RideTitle.Of(x.Ride.Name, x.Ride.NameSource),
                    x.Ride.RouteName,
                    x.Ride.DistanceMeters,
                    MovingSeconds = x.HasVehicle ? null : x.Ride.MovingSeconds,
                })
                .ToListAsync(cancel)
        ).ToLookup(ride => (ride.WayId, ride.Sport, ride.Variant));

        List<RouteRow> routes = [];
        HashSet<(long, string, ActivityVariant?)> covered = [];
        foreach (var way in rides.OrderByDescending(way => way.Count()).Where(way => !covered.Contains(way.Key)))
        {
            var keys = links[way.Key.WayId].Select(id => way.Key with { WayId = id }).ToList();
            covered.UnionWith(keys);
            if (keys.SelectMany(key => rides[key]).ToList() is { Count: > 1 } all)
            {
                var name = Commonest(all.Select(ride => ride.RouteName)) ?? Commonest(all.Select(ride => ride.Name))!;
                var best = all.Where(ride => ride.MovingSeconds > 0).Min(ride => ride.MovingSeconds);
                routes.Add(new RouteRow(way.First().PublicId, name, way.Key.Sport, all.Count, way.First().DistanceMeters, best, null));
            }
        }

        routes = [.. routes.OrderByDescending(route => route.Count).Take(MaxListed)];
        var ids = routes.ConvertAll(route => route.RideId);
        var summaries = await db
            .Activities.Where(a => ids.Contains(a.PublicId))
            .Select(a => new { a.PublicId, a.SummaryJson })
            .ToDictionaryAsync(a => a.PublicId, a => ActivitySummary.FromJson(a.SummaryJson), cancel);
        return routes.ConvertAll(route => route with { Outline = summaries.GetValueOrDefault(route.RideId)?.Outline });
    }

    /// <summary>The commonest of some names; null where there is none.</summary>
    public static string? Commonest(IEnumerable<string?> names) =>
        names
            .OfType<string>()
            .CountBy(name => name)
            .OrderByDescending(name => name.Value)
            .ThenBy(name => name.Key, StringComparer.Ordinal)
            .FirstOrDefault()
            .Key;

    /// <summary>A plan that names no sport is followed by rides of any.</summary>
    private IQueryable<StoredActivity> OnRoute(ActivityDetails ride)
    {
        var own = db.RideMatches.Where(match => match.ActivityId == ride.Key).Select(match => match.WayId);
        var ways = db.WayLinks.Where(link => own.Contains(link.FromId)).Select(link => (long?)link.ToId);
        var keys = db.RideMatches.Where(match => ways.Contains(match.WayId)).Select(match => match.ActivityId);

        // In this form SQLite walks the keys in order and can stop early, where a join would read every ride of the route.
        var rides = db.Activities.Where(a => keys.Contains(a.Id));
        return ride.Kind == ActivityKind.Planned
            ? rides.Where(a => ride.Sport == Sports.Other || a.Sport == ride.Sport)
            : rides.Where(a => a.Sport == ride.Sport && a.Variant == ride.Variant);
    }
}
