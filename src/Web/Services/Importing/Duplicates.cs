using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Finds a ride among those that its owner already has. Indexed figures narrow the search; the samples decide.</summary>
internal sealed class Duplicates(AppDb db, Settings settings)
{
    /// <summary>Services trim the standing start of a ride when they export it.</summary>
    private static readonly TimeSpan StartSlack = TimeSpan.FromMinutes(10);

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
