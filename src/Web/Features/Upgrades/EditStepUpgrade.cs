using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upgrades;

/// <summary>Works out the figures of the edit steps that were stored without them.</summary>
internal sealed class EditStepUpgrade(AppDb db, AnalysisOptions analysis) : IDataUpgrade
{
    public async Task<bool> Run(CancellationToken cancel)
    {
        var ids = await db.EditSteps.Where(step => step.BeforeMeters == null).Select(step => step.Id).ToListAsync(cancel);
        foreach (var id in ids)
        {
            var step = db.EditSteps.Where(step => step.Id == id);
            if (await step.Select(step => step.Before.Data).SingleOrDefaultAsync(cancel) is { } content)
            {
                var totals = Profile.Of(ActivityCodec.Decode(content), analysis).Totals;
                var (start, meters) = (totals.StartTime?.UtcDateTime, totals.DistanceMeters ?? 0);
                await step.ExecuteUpdateAsync(
                    set => set.SetProperty(step => step.BeforeStartTime, start).SetProperty(step => step.BeforeMeters, meters),
                    cancel
                );
            }
        }

        return ids.Count > 0;
    }
}
