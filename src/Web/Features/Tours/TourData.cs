using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tours;

internal sealed class TourData(AppDb db, TourStore tours, Publishing publishing, Links links) : IOwnerData
{
    public IEnumerable<Type> Tables => [typeof(StoredTour)];

    public Task Move(string guestId, Owner account, CancellationToken cancel) =>
        db.Tours.Where(t => t.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(t => t.OwnerId, account.Id), cancel);

    public async Task Export(ExportWriter zip, CancellationToken cancel)
    {
        var days = await db
            .TourDays.Where(day => day.Tour.OwnerId == zip.OwnerId)
            .OrderBy(day => day.Ordinal)
            .Select(day => new { TourId = day.Tour.PublicId, RideId = day.Activity.PublicId })
            .ToListAsync(cancel);
        var byTour = days.ToLookup(day => day.TourId, day => day.RideId);
        zip.AddJson(ExportPaths.ToursFile, (await tours.List(zip.OwnerId, links, cancel)).ConvertAll(EntryOf));

        JsonObject EntryOf(TourJson tour)
        {
            JsonObject entry = [];
            zip.AddMembers(entry, tour);
            zip.AddMembers(entry, new { DayIds = byTour[tour.Id] });
            return entry;
        }
    }

    /// <summary>
    /// Makes the tours that the owner does not have yet. One with a ride that was here before is private. Editing is registered before
    /// Tours, so it has already restored which rides supersede which.
    /// </summary>
    public async Task RestoreAfterRides(ExportReader zip, Owner owner, CancellationToken cancel)
    {
        var listed = zip.Has(ExportPaths.ToursFile) ? zip.Read<List<Exported?>>(ExportPaths.ToursFile) : [];
        var known = await tours.List(owner.Id, links, cancel);
        var here = await db
            .Activities.Where(a => a.OwnerId == owner.Id)
            .Select(a => new RideHere(a.Id, a.PublicId, a.SupersededByKey ?? a.Id))
            .ToDictionaryAsync(ride => ride.Key, cancel);
        foreach (var tour in listed.OfType<Exported>().Take(TourStore.MaxTours).Reverse())
        {
            var (shown, days) = (RidesHere(tour.ActivityIds), RidesHere(tour.DayIds ?? []));

            // Superseded days come along only where the same rides take their places here, or the tour would show something else.
            var showsTheSame = days.Select(day => day.ShownKey).Distinct().SequenceEqual(shown.Select(ride => ride.Key));
            var isAllNew = Arrived(tour.ActivityIds).All(ride => ride.IsNew);
            var patch = new TourPatch
            {
                Name = tour.Name,
                Description = tour.Description,
                Visibility = isAllNew ? publishing.ForNewRide(owner, tour.Visibility) : Visibility.Private,
                ActivityIds = [.. (showsTheSame ? days : shown).Select(ride => ride.Id)],
            };
            var shownIds = shown.Select(ride => here[ride.ShownKey].Id).ToHashSet();
            var isKnown = known.Exists(own => own.Name == tour.Name && shownIds.SetEquals(own.ActivityIds));
            await zip.Restore(ImportSubject.Tour, tour.Name, isKnown, () => tours.Create(owner.Id, patch, cancel));
        }

        IEnumerable<(long Key, bool IsNew)> Arrived(IEnumerable<string?> ids) =>
            ids.OfType<string>().Where(zip.Rides.ContainsKey).Take(TourStore.MaxDays).Select(id => zip.Rides[id]);

        List<RideHere> RidesHere(IEnumerable<string?> ids) =>
            [.. Arrived(ids).Select(ride => here.GetValueOrDefault(ride.Key)).OfType<RideHere>().Distinct()];
    }

    /// <param name="ShownKey">Of the ride that supersedes it, or else its own.</param>
    private sealed record RideHere(long Key, string Id, long ShownKey);

    /// <param name="ActivityIds">The rides that the tour shows.</param>
    /// <param name="DayIds">The rides that it holds, superseded ones too. A zip from before 0.3.0 has none.</param>
    private sealed record Exported(
        string Name,
        string? Description,
        Visibility Visibility,
        IReadOnlyList<string> ActivityIds,
        IReadOnlyList<string>? DayIds = null
    );
}
