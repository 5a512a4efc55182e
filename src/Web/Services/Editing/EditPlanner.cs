using RouteViewer.Core.Analysis;
using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Heights;

namespace RouteViewer.Web.Services.Editing;

/// <summary>What an edit would make of an activity.</summary>
/// <param name="Label">Names the edit in the history.</param>
internal sealed record EditPlan(string Label, Activity Content)
{
    public Activity? SplitOff { get; init; }
    public IReadOnlyList<StoredActivity> Merged { get; init; } = [];
}

/// <summary>Works out an edit without saving it. A new kind of edit is one <see cref="EditType"/> and one line here; preview and undo follow.</summary>
internal sealed class EditPlanner(ActivityChanges changes, EditHistory history, Ground ground, Settings settings)
{
    /// <summary>A long tour with a file for each day. All are in memory at once.</summary>
    private const int MaxMerged = 100;

    public async Task<EditPlan> Plan(StoredActivity row, EditRequest request, CancellationToken cancel)
    {
        var ride = row.Decode();
        var profile = Profile.Of(ride, settings.Analysis);
        try
        {
            return request.Type switch
            {
                EditType.Crop => new("Cropped", Cutting.Crop(ride, request.From(profile), request.To(profile))),
                EditType.Cut => new("Cut out a stretch", Cutting.Cut(ride, request.From(profile), request.To(profile), request.Bridge)),
                EditType.Split when Cutting.Split(ride, request.At(profile)) is var (first, second) => new("Split in two", first) { SplitOff = second },
                EditType.SplitLap => new("Split a lap", Laps.Split(ride, request.At(profile))),
                EditType.JoinLaps => new("Joined two laps", Laps.Join(ride, request.Lap ?? 0)),
                EditType.Merge => await Merge(row, ride, request, cancel),
                EditType.Reverse => new("Reversed", Reversing.Reverse(ride)),
                EditType.ShiftTimes => new("Shifted the times", Retiming.Shift(ride, request.Seconds ?? throw Missing("by how many seconds to shift the times"))),
                EditType.SetStart => new("Set the start", Retiming.StartAt(ride, request.Time ?? throw Missing("at what time the ride started"))),
                EditType.CorrectPoint => new("Corrected a point", PointEditing.Correct(ride, request.At(profile), request.PointValues(ride.Sport))),
                EditType.DeletePoint => new("Deleted a point", PointEditing.Delete(ride, request.At(profile))),
                EditType.TerrainHeights => new("Took heights from terrain", await ground.Replace(ride, cancel)),
                EditType.Restore => new("Restored the original", ActivityCodec.Decode(await history.Original(row, cancel) ?? row.Content.Data)),
                _ => throw Missing("which type of edit to make, such as crop, split or merge"),
            };
        }
        catch (EditRefusedException refused)
        {
            throw RefusedException.Invalid(refused.Message);
        }
    }

    private static RefusedException Missing(string what) => RefusedException.Invalid($"Say {what}.");

    private async Task<EditPlan> Merge(StoredActivity row, Activity ride, EditRequest request, CancellationToken cancel)
    {
        var ids = (request.With ?? []).Where(link => !string.IsNullOrWhiteSpace(link)).Select(link => link!.Split('?', '#')[0].Trim().Split('/')[^1]).Distinct().ToList();
        if (ids.Contains(row.PublicId) || ids.Count >= MaxMerged)
        {
            throw RefusedException.Invalid(ids.Count >= MaxMerged ? $"At most {MaxMerged} rides can be merged at once." : "A ride cannot be merged with itself.");
        }

        List<StoredActivity> others = [];
        List<Activity> rides = [ride];

        // Past the limit the merge is refused, so no more are unpacked.
        foreach (var id in ids.TakeWhile(_ => rides.Count == 1 || rides.Sum(part => (long)part.PointCount) <= settings.ReadLimits.MaxPoints))
        {
            others.Add(await changes.Load(row.OwnerId, id, cancel));
            rides.Add(others[^1].Decode());
        }

        var merged = Merging.Merge(rides, settings.ReadLimits);
        return new EditPlan(others is [var only] ? $"Merged with “{only.Name}”" : $"Merged with {others.Count} rides", merged) { Merged = others };
    }
}
