using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Admin;

/// <summary>The open reports on one ride.</summary>
/// <param name="PublicId">The id in the link that was last reported.</param>
internal sealed record ReportedRide(long Key, string PublicId, string OwnerName, DateTime Since, IReadOnlyList<string> Reasons);

internal sealed class Reports(AppDb db, TimeProvider clock)
{
    public const int MaxReasonLength = 1000;

    /// <summary>Further reports on a ride tell the administrators nothing new, and are not stored.</summary>
    private const int MaxPerRide = 10;

    public async Task Add(ActivityDetails ride, string? reason, CancellationToken cancel)
    {
        var report = new Report
        {
            ActivityId = ride.Key,
            PublicId = ride.Id,
            Reason = TextInput.Paragraphs(reason ?? "", "reason", MaxReasonLength)
                ?? throw ProblemException.Invalid("Say what is wrong with this page."),
            CreatedAt = clock.GetUtcNow().UtcDateTime,
        };
        if (await db.Reports.CountAsync(other => other.ActivityId == ride.Key, cancel) < MaxPerRide)
        {
            db.Reports.Add(report);
            await db.SaveChangesAsync(cancel);
        }
    }

    /// <summary>The rides that have waited longest come first.</summary>
    public async Task<List<ReportedRide>> Open(int count, CancellationToken cancel)
    {
        var keys = await db
            .Reports.GroupBy(r => r.ActivityId)
            .OrderBy(ride => ride.Min(r => r.Id))
            .Select(ride => ride.Key)
            .Take(count)
            .ToListAsync(cancel);
        var reports = await db
            .Reports.Where(r => keys.Contains(r.ActivityId))
            .OrderBy(r => r.Id)
            .Select(r => new
            {
                r.ActivityId,
                r.PublicId,
                r.Activity.Owner.UserName,
                r.CreatedAt,
                r.Reason,
            })
            .ToListAsync(cancel);
        return
        [
            .. reports
                .GroupBy(r => r.ActivityId)
                .Select(ride => new ReportedRide(
                    ride.Key,
                    ride.Last().PublicId,
                    ride.First().UserName!,
                    ride.First().CreatedAt,
                    [.. ride.Select(r => r.Reason)]
                )),
        ];
    }
}
