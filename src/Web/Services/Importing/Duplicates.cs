using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Finds a ride among those that its owner already has. Indexed figures narrow the search; the samples decide.</summary>
internal sealed class Duplicates(AppDb db, Editing.EditHistory history, Settings settings)
{
    /// <summary>Services trim the standing start of a ride when they export it.</summary>
    private static readonly TimeSpan StartSlack = TimeSpan.FromMinutes(10);

    /// <summary>Times are mostly shifted to mend a time zone.</summary>
    private static readonly TimeSpan ShiftSlack = TimeSpan.FromHours(14);

    private const double DistanceSlack = 0.05;

    /// <summary>Only the nearest candidates are opened, so that a large catalogue of similar routes stays quick to add to.</summary>
    private const int MaxCandidates = 8;

    public async Task<StoredActivity?> Find(string ownerId, Profile profile, CancellationToken cancel)
    {
        foreach (var id in await Candidates(ownerId, profile).Select(activity => activity.Id).Take(MaxCandidates).ToListAsync(cancel))
        {
            var candidate = await db.Activities.AsNoTracking().Include(activity => activity.Content).SingleOrDefaultAsync(activity => activity.Id == id, cancel);
            if (candidate is not null && SameRide.Matches(profile, Profile.Of(candidate.Decode(), settings.Analysis)))
            {
                return candidate;
            }
        }

        // An edited ride is known by what it was, or importing an archive again would bring back every part that was cut away.
        var (from, to) = (profile.Totals.StartTime?.UtcDateTime - ShiftSlack, profile.Totals.EndTime?.UtcDateTime + ShiftSlack);
        var edited = db.Activities.Where(a => a.OwnerId == ownerId && db.EditSteps.Any(step => step.ActivityId == a.Id));
        edited = from is null ? edited.Where(a => a.StartTime == null) : edited.Where(a => a.StartTime >= from && a.StartTime <= to);
        foreach (var candidate in await edited.AsNoTracking().OrderBy(a => a.Id).Take(MaxCandidates).ToListAsync(cancel))
        {
            if (await history.Original(candidate, cancel) is { } original && SameRide.Matches(profile, Profile.Of(ActivityCodec.Decode(original), settings.Analysis)))
            {
                return candidate;
            }
        }

        return null;
    }

    private IQueryable<StoredActivity> Candidates(string ownerId, Profile profile)
    {
        var own = db.Activities.Where(activity => activity.OwnerId == ownerId);
        var meters = profile.Totals.DistanceMeters ?? 0;
        if (profile.Totals.StartTime?.UtcDateTime is { } start)
        {
            var (earliest, latest) = (start - StartSlack, start + StartSlack);
            own = own.Where(activity => activity.StartTime >= earliest && activity.StartTime <= latest);
        }
        else
        {
            var (shortest, longest) = (meters * (1 - DistanceSlack), meters * (1 + DistanceSlack));
            own = own.Where(activity => activity.StartTime == null && (activity.DistanceMeters ?? 0) >= shortest && (activity.DistanceMeters ?? 0) <= longest);
        }

        return own.OrderBy(activity => Math.Abs((activity.DistanceMeters ?? 0) - meters)).ThenByDescending(activity => activity.Id);
    }
}
