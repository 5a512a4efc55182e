using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;

namespace RouteViewer.Web.Data;

/// <summary>Fills the new columns that a migration's SQL cannot, since they are worked out from samples. It may be cut off and run again.</summary>
internal static class Backfill
{
    public static async Task Run(AppDb db, AnalysisOptions options)
    {
        foreach (var id in await db.EditSteps.Where(step => step.BeforeMeters == null).Select(step => step.Id).ToListAsync())
        {
            var step = db.EditSteps.Where(step => step.Id == id);
            if (await step.Select(step => step.Before.Data).SingleOrDefaultAsync() is { } content)
            {
                var totals = Profile.Of(ActivityCodec.Decode(content), options).Totals;
                var (start, meters) = (totals.StartTime?.UtcDateTime, totals.DistanceMeters ?? 0);
                await step.ExecuteUpdateAsync(set => set.SetProperty(step => step.BeforeStartTime, start).SetProperty(step => step.BeforeMeters, meters));
            }
        }
    }
}
