using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

/// <summary>A change that is being made: the ride's row, with its content and owner, and what is to be announced of it.</summary>
internal sealed record RideChange(StoredActivity Row)
{
    public List<RideEvent> Events { get; } = [];

    /// <summary>False for what the site does by itself, such as reading a file again.</summary>
    public bool IsOwners { get; set; } = true;
}

/// <summary>
/// The one way to change or delete a stored ride. In one transaction it locks the row, checks the revision, writes, and tells whatever
/// refers to the ride. It leaves the context empty.
/// </summary>
internal sealed class RideChanges(
    AppDb db,
    IEngine engine,
    ActivityStore store,
    Derivations derivations,
    OriginalFiles originals,
    Publishing publishing,
    IEnumerable<IRideListener> listeners
)
{
    /// <summary>An owner's ride as it is now, with its content and owner, to plan a change from. It is not tracked.</summary>
    public async Task<StoredActivity> Read(string? ownerId, string id, CancellationToken cancel) =>
        await Whole(Own(ownerId, id)).AsNoTracking().SingleOrDefaultAsync(cancel) ?? throw ProblemException.NoSuchActivity();

    /// <summary>Changes a ride as it is once any other change to it has ended, and returns its row as that is then.</summary>
    /// <param name="revision">The revision that the change was planned from; null where it suits any.</param>
    /// <exception cref="DbUpdateConcurrencyException">The ride has another revision.</exception>
    public Task<StoredActivity> Apply(long key, int? revision, Func<RideChange, Task> make, CancellationToken cancel) =>
        Apply(db.Activities.Where(a => a.Id == key), revision, make, cancel);

    /// <summary>Does some work in one transaction, during which every other change to the owner's rides waits.</summary>
    public Task WithOwnerLocked(string? ownerId, Func<Task> work, CancellationToken cancel) =>
        InTransaction(
            async () =>
            {
                await db.Users.Where(user => user.Id == ownerId).LockForChange(cancel);
                await work();
                return true;
            },
            cancel
        );

    public Task Patch(string? ownerId, string id, ActivityPatch patch, CancellationToken cancel) =>
        Apply(
            Own(ownerId, id),
            revision: null,
            async change =>
            {
                await publishing.EnsureAllowed(change.Row.OwnerId, patch.Visibility, change.Row.Visibility, cancel);
                await GearChoice.EnsureOwn(db, change.Row.OwnerId, patch.GearId, cancel);
                patch.ApplyTo(change.Row);
            },
            cancel
        );

    /// <summary>Changes the tags, gear or visibility of many of an owner's rides. No figure depends on those, so none is decoded.</summary>
    public async Task Relabel(
        string ownerId,
        IEnumerable<IQueryable<StoredActivity>> batches,
        Action<StoredActivity> make,
        CancellationToken cancel
    )
    {
        await InTransaction(
            async () =>
            {
                foreach (var batch in batches)
                {
                    await LockWithOwner(batch, cancel);
                    foreach (var row in await batch.Include(a => a.Listings).Include(a => a.Marks).AsSplitQuery().ToListAsync(cancel))
                    {
                        make(row);
                        row.Revision++;
                        derivations.Relabel(row);
                        await Tell(row, new RideEvent.DetailsChanged(), cancel);
                    }

                    await db.SaveChangesAsync(cancel);
                    db.ChangeTracker.Clear();
                }

                return true;
            },
            cancel
        );
        await derivations.CatchUp(ownerId);
    }

    /// <summary>Records which rides from another site hold the same points. A ride that has origins already is passed over.</summary>
    /// <param name="rides">Each with whether its owner has left it out of the totals, which counts only for a superseded one.</param>
    public async Task Relate(string ownerId, IEnumerable<(RelatedRide Ride, bool WasLeftOut)> rides, CancellationToken cancel)
    {
        // Each has a transaction of its own, so that a large library holds up no other writer.
        foreach (var ((key, origins, by), wasLeftOut) in rides)
        {
            var ride = db.Activities.Where(a => a.Id == key && a.OwnerId == ownerId && a.OriginsText == null);
            void SetRelation(StoredActivity row)
            {
                (row.OriginsText, row.LeftOutOfTotals) = (origins.Text, by is null ? row.LeftOutOfTotals : wasLeftOut);
                row.SupersedeBy(by);
            }

            await WithOwnerLocked(ownerId, () => ChangeRelation(ride, SetRelation, cancel), cancel);
        }

        await WithOwnerLocked(ownerId, () => Supersede(ownerId, winner: null, cancel), cancel);
    }

    /// <summary>Gives the ride a new id, which kills the old link, and returns it.</summary>
    public async Task<string> ReplaceLink(string? ownerId, string id, CancellationToken cancel) =>
        (await Apply(Own(ownerId, id), revision: null, change => Task.FromResult(change.Row.PublicId = PublicIds.New()), cancel)).PublicId;

    public async Task Delete(string? ownerId, string id, CancellationToken cancel)
    {
        if (await Delete(Own(ownerId, id), cancel) == 0)
        {
            throw ProblemException.NoSuchActivity();
        }

        await engine.PurgeDeleted();
    }

    /// <summary>Deletes some rides of one owner, and says how many. The caller has the engine purge them afterwards.</summary>
    public Task<int> Delete(IQueryable<StoredActivity> rides, CancellationToken cancel) =>
        InTransaction(
            async () =>
            {
                await LockWithOwner(rides, cancel);
                var relatedOwner = await rides.Where(a => a.OriginsText != null).Select(a => a.OwnerId).FirstOrDefaultAsync(cancel);
                foreach (var listener in listeners)
                {
                    await listener.BeforeDelete(rides, cancel);
                }

                await db.SaveChangesAsync(cancel);
                var count = await DeleteRows(rides, cancel);
                if (relatedOwner is not null)
                {
                    await Supersede(relatedOwner, winner: null, cancel);
                }

                return count;
            },
            cancel
        );

    /// <summary>Locks further rides within a change, whose owner is locked already, and says how many there are.</summary>
    public static Task<int> Lock(IQueryable<StoredActivity> rides, CancellationToken cancel) =>
        rides.ExecuteUpdateAsync(set => set.SetProperty(a => a.Revision, a => a.Revision), cancel);

    /// <summary>All that a ride's figures come from. The content is compared by reference.</summary>
    private static object PointsOf(StoredActivity row) => (row.Content.Data, row.Sport, row.Variant, row.Kind);

    private static IQueryable<StoredActivity> Whole(IQueryable<StoredActivity> rides) =>
        rides.Include(a => a.Content).Include(a => a.Owner);

    private IQueryable<StoredActivity> Own(string? ownerId, string id) =>
        db.Activities.Where(a => a.PublicId == id && a.OwnerId == ownerId);

    private async Task LockWithOwner(IQueryable<StoredActivity> rides, CancellationToken cancel)
    {
        // A guest who was waited for may have signed in, and the rides are then the account's.
        var owner = db.Users.Where(user => rides.Select(a => a.OwnerId).Contains(user.Id));
        if (await owner.LockForChange(cancel) == 0)
        {
            await owner.LockForChange(cancel);
        }

        await Lock(rides, cancel);
    }

    private Task<StoredActivity> Apply(
        IQueryable<StoredActivity> ride,
        int? revision,
        Func<RideChange, Task> make,
        CancellationToken cancel
    ) =>
        InTransaction(
            async () =>
            {
                await LockWithOwner(ride, cancel);
                var row = await Whole(ride).SingleOrDefaultAsync(cancel) ?? throw ProblemException.NoSuchActivity();
                if (row.Revision != (revision ?? row.Revision))
                {
                    throw new DbUpdateConcurrencyException("The ride has been changed since this change was planned.");
                }

                var (change, points, origins, uploadId) = (new RideChange(row), PointsOf(row), row.OriginsText, row.UploadId);
                await make(change);
                var hasOtherPoints = !points.Equals(PointsOf(row));
                row.PointsRevision = hasOtherPoints ? row.Revision + 1 : row.PointsRevision;
                change.Events.Add(hasOtherPoints ? new RideEvent.PointsChanged() : new RideEvent.DetailsChanged());
                await Save(change, cancel);
                await Announce(change, cancel);
                if (row.OriginsText != origins || change.Events.Exists(happened => happened is RideEvent.Replaces))
                {
                    await Supersede(row.OwnerId, winner: row.Id, cancel);
                }

                if (row.UploadId != uploadId)
                {
                    await originals.DeleteIfUnused(uploadId);
                }

                return row;
            },
            cancel
        );

    private async Task Save(RideChange change, CancellationToken cancel)
    {
        var (key, revision) = (change.Row.Id, change.Row.Revision++);
        await store.Save(change.Row, cancel);

        // Undoing a split deletes the second part only if its owner has not changed it.
        if (!change.IsOwners)
        {
            await db
                .EditSteps.Where(step => step.SplitOffKey == key && step.SplitOffRevision == revision)
                .ExecuteUpdateAsync(set => set.SetProperty(step => step.SplitOffRevision, revision + 1), cancel);
        }
    }

    private async Task Announce(RideChange change, CancellationToken cancel)
    {
        foreach (var happened in change.Events)
        {
            await Tell(change.Row, happened, cancel);
            await db.SaveChangesAsync(cancel);
            if (happened is RideEvent.Replaces { Key: var key })
            {
                await DeleteRows(db.Activities.Where(a => a.Id == key), cancel);
            }
        }
    }

    private async Task Tell(StoredActivity ride, RideEvent happened, CancellationToken cancel)
    {
        foreach (var listener in listeners)
        {
            await listener.On(ride, happened, cancel);
        }
    }

    /// <summary>An uploaded file goes with the last ride that came from it.</summary>
    private async Task<int> DeleteRows(IQueryable<StoredActivity> rides, CancellationToken cancel)
    {
        var uploadIds = await rides.Select(a => a.UploadId).Distinct().ToListAsync(cancel);
        var count = await rides.ExecuteDeleteAsync(cancel);
        await originals.Unused().Where(upload => uploadIds.Contains(upload.Id)).ExecuteDeleteAsync(cancel);
        return count;
    }

    /// <summary>Lets each stretch of an owner's splits and merges count once.</summary>
    private async Task Supersede(string ownerId, long? winner, CancellationToken cancel)
    {
        var related = await Superseding.Related(db, ownerId, cancel);
        await Superseding.EnsureNoneIsLost(db, related, winner, cancel);
        foreach (var (key, by) in Superseding.Changes(related, winner))
        {
            await ChangeRelation(db.Activities.Where(a => a.Id == key), row => row.SupersedeBy(by), cancel);
        }
    }

    /// <summary>Changes how a ride is related to others, if it is there. Its owner is locked already.</summary>
    private async Task ChangeRelation(IQueryable<StoredActivity> ride, Action<StoredActivity> make, CancellationToken cancel)
    {
        if (await Lock(ride, cancel) > 0)
        {
            var change = new RideChange(await Whole(ride).SingleAsync(cancel))
            {
                IsOwners = false,
                Events = { new RideEvent.DetailsChanged() },
            };
            make(change.Row);
            await Save(change, cancel);
            await Announce(change, cancel);
        }
    }

    private async Task<T> InTransaction<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        await using var own = db.Database.CurrentTransaction is null ? await db.Database.BeginTransactionAsync(cancel) : null;
        try
        {
            var result = await work();
            await (own?.CommitAsync(cancel) ?? Task.CompletedTask);
            return result;
        }
        finally
        {
            db.ChangeTracker.Clear();
        }
    }
}
