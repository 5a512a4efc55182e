using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Editing;

/// <param name="Message">Tells the owner what was done.</param>
internal sealed record EditResult(string Message, string? SplitOffId = null);

/// <summary>Carries out an owner's edit, all of it or none, and only on the version that it was made from.</summary>
internal sealed class Editor(
    AppDb db,
    ActivityStore activities,
    RideChanges changes,
    ActivityLoader loader,
    EditPlanner planner,
    EditHistory history,
    SplitParts parts,
    PhotoMover photos,
    Quotas quotas,
    Publishing publishing,
    TimeProvider clock
)
{
    /// <param name="versions">
    /// The ETags from If-Match. One that equals the activity's <see cref="VisibleActivity.Version"/> stands in for the request's revision.
    /// </param>
    public async Task<EditResult> Apply(
        string? ownerId,
        string id,
        EditRequest request,
        IReadOnlyList<string> versions,
        CancellationToken cancel
    )
    {
        EditResult? result = null;
        async Task Attempt() => result = await ApplyOnce(await changes.Read(ownerId, id, cancel), request, versions, cancel);

        // An edit that suits any version waits its turn. Heights may come from another host, and no lock is held for that long.
        var suitsAny = request.Revision is null && versions is ["*"];
        await (
            !suitsAny ? Attempt()
            : request.Type == EditType.TerrainHeights ? Retries.AfterRace(Attempt)
            : changes.WithOwnerLocked(ownerId, Attempt, cancel)
        );
        return result!;
    }

    private async Task<EditResult> ApplyOnce(
        StoredActivity row,
        EditRequest request,
        IReadOnlyList<string> versions,
        CancellationToken cancel
    )
    {
        await EnsureCurrent(row, request.Revision, versions, cancel);
        if (request.Type == EditType.Undo)
        {
            EditStep? undone = null;
            await changes.Apply(row.Id, row.Revision, async change => undone = await Undo(change, cancel), cancel);
            return new EditResult(Tr($"Undone: {EditLabels.Of(undone!):edit}."));
        }

        var plan = await planner.Plan(row, request, cancel);
        if (request.Type == EditType.Restore && ActivityCodec.Encode(plan.Content).AsSpan().SequenceEqual(row.Content.Data))
        {
            return new EditResult(Tr("This is the original already."));
        }

        // The way back to the original is open even to a guest who is out of room.
        if (request.Type != EditType.Restore)
        {
            await EnsureRoom(row, plan, cancel);
        }

        StoredActivity? part = null;
        await changes.Apply(row.Id, row.Revision, async change => part = await Make(change, plan, request.Type, cancel), cancel);
        return new EditResult(Tr($"{plan.Label.InWords():edit}.", "what was done, as a sentence"), part?.PublicId);
    }

    private async Task EnsureCurrent(StoredActivity row, int? revision, IReadOnlyList<string> versions, CancellationToken cancel)
    {
        if (revision is null && versions.Count == 0)
        {
            throw new ProblemException(
                ProblemKind.VersionRequired,
                Tr("Say which version you are editing: send the activity's ETag in If-Match, or its revision in the body.")
            );
        }

        // The row was loaded first, so a change that slips in after this check fails on the revision.
        if (
            (revision ?? row.Revision) != row.Revision
            || (
                versions is not ([] or ["*"])
                && !versions.Contains((await loader.Get(row.PublicId, new Viewer(row.OwnerId), cancel)).Version)
            )
        )
        {
            throw new ProblemException(
                ProblemKind.Conflict,
                Tr("This ride has been changed since you loaded it. Reload it and make the edit again.")
            );
        }
    }

    private async Task EnsureRoom(StoredActivity row, EditPlan plan, CancellationToken cancel)
    {
        // The history takes a copy of the ride. A part that is split off starts with up to two.
        var copies = plan.SplitOff is null ? 1 : 3;
        var merged = plan.Merged.Sum(other => other.ContentBytes) + await photos.BytesOf(plan.Merged.Select(other => other.Id), cancel);
        await quotas.EnsureRoom(row.Owner, (copies * row.ContentBytes) + merged, cancel);
    }

    private async Task<EditStep> Undo(RideChange change, CancellationToken cancel)
    {
        var (row, meters, lineChangedAt) = (change.Row, change.Row.DistanceMeters ?? 0, change.Row.LineChangedAt);
        var step = await history.Pop(row, cancel);

        // A second part that its owner has not changed goes. The lock keeps it unchanged.
        var part = db.Activities.Where(a => a.Id == step.SplitOffKey && a.Revision == step.SplitOffRevision);
        if (step.SplitOffKey is { } key && await RideChanges.Lock(part, cancel) == 1)
        {
            change.Events.Add(new RideEvent.Replaces(key, meters));
        }

        if (step.Divided)
        {
            await parts.Rejoin(change, cancel);
        }

        if (step.Label == StoredMessage.Write(EditLabels.Restored.With()))
        {
            change.Events.Add(new RideEvent.MergedFrom([.. (await history.Merges(row, cancel)).SelectMany(merge => merge.MergedKeys)]));
        }

        AnnounceWayBack(change, [step], lineChangedAt);
        return step;
    }

    /// <returns>The part that was split off, if any.</returns>
    private async Task<StoredActivity?> Make(RideChange change, EditPlan plan, EditType? type, CancellationToken cancel)
    {
        var (row, lineChangedAt) = (change.Row, change.Row.LineChangedAt);
        var part = plan.SplitOff is { } content ? await AddPart(row, content, cancel) : null;
        var (merges, oldest) =
            type == EditType.Restore ? (await history.Merges(row, cancel), await history.Oldest(row, cancel)) : ([], null);
        var step = await history.Push(row, plan.Label, cancel);
        if (part is not null)
        {
            (step.SplitOffKey, step.SplitOffRevision, step.Divided) = (part.Id, part.Revision, true);
            (row.OriginsText, part.OriginsText) = (Origins.Of(row).Side(part.Id, "a").Text, Origins.Of(row).Side(part.Id, "b").Text);
            change.Events.Add(new RideEvent.SplitInto(part, row.Decode(), plan.Content.PointCount));
        }

        if (plan.Merged.Count > 0)
        {
            step.MergedKeys = [.. plan.Merged.Select(other => other.Id)];
            await Merge(change, plan.Merged, cancel);
        }

        if (type is EditType.Crop or EditType.Cut)
        {
            row.OriginsText = await Superseding.OriginsAfterCut(db, row, plan.Content, cancel);
        }

        row.ChangeContent(plan.Content, clock.GetUtcNow().UtcDateTime);
        if (oldest is not null)
        {
            EditHistory.GoBack(row, oldest);
            await parts.Rejoin(change, cancel);
            AnnounceWayBack(change, merges, lineChangedAt);
        }

        return part;
    }

    /// <param name="undone">The steps that no longer hold.</param>
    /// <param name="lineChangedAt">What the row had before it went back.</param>
    private static void AnnounceWayBack(RideChange change, List<EditStep> undone, DateTime? lineChangedAt)
    {
        change.Events.AddRange(
            undone.Where(step => step.MergedKeys.Count > 0).Select(step => new RideEvent.MergeUndone(step.MergedKeys, step.CreatedAt))
        );
        if (change.Row.LineChangedAt != lineChangedAt)
        {
            change.Events.Add(new RideEvent.Extended());
        }
    }

    private async Task Merge(RideChange change, IReadOnlyList<StoredActivity> others, CancellationToken cancel)
    {
        foreach (var other in others)
        {
            // The lock keeps the other as it was planned from, and so no more open than this ride becomes.
            var (unchanged, origins) = (db.Activities.Where(a => a.Id == other.Id && a.Revision == other.Revision), Origins.Of(other));
            if (await unchanged.ExecuteUpdateAsync(set => set.SetProperty(a => a.OriginsText, origins.Text), cancel) == 0)
            {
                throw new DbUpdateConcurrencyException("A ride has been changed since its merge was planned.");
            }

            change.Row.HideAsMuchAs(other);

            // A plan may be merged into any number of others, and gives way to the first.
            if (!EditPlanner.IsHeldElsewhere(other, change.Row, others))
            {
                change.Row.OriginsText = Origins.Of(change.Row).With(origins).Text;
            }
        }

        // Whoever merges outings does not want to be told to split them.
        change.Row.DismissedSuggestions = string.Join(' ', change.Row.DismissedSuggestions.Split(' ').Union([Suggestion.SeveralOutings]))
            .Trim();
        change.Events.AddRange([new RideEvent.MergedFrom([.. others.Select(other => other.Id)]), new RideEvent.Extended()]);
    }

    /// <summary>The part shares the whole's upload, which is so kept until both are deleted.</summary>
    private async Task<StoredActivity> AddPart(StoredActivity whole, Activity content, CancellationToken cancel)
    {
        var (now, choices) = (clock.GetUtcNow().UtcDateTime, whole.Choices);
        var name =
            whole.Name.Length + RideTitle.SecondPart.Length <= TextLimits.MaxNameLength ? whole.Name + RideTitle.SecondPart : whole.Name;
        var part = new StoredActivity
        {
            OwnerId = whole.OwnerId,
            Owner = whole.Owner,
            CreatedAt = now,
            LineChangedAt = now,
            FileMayBeCut = whole.FileMayBeCut,
            UploadId = whole.UploadId,
            UploadOrdinal = whole.UploadOrdinal,
            ReadVersion = whole.ReadVersion,
            Revision = 1,
            Name = name,
            Sport = whole.Sport,
            Choices = choices with
            {
                Name = (name, whole.NameSource),
                RouteName = null,
                Privacy = choices.Privacy with { Visibility = publishing.ForNewRide(whole.Owner, choices.Privacy.Visibility) },
            },
        };
        part.SupersedeBy(whole.SupersededByKey);
        part.SetContent(content);
        db.Activities.Add(part);
        await activities.Save(part, cancel);
        await history.Inherit(part, whole, cancel);
        return part;
    }
}
