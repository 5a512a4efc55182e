using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Services.Browsing;

/// <summary>Some of one owner's activities, by primary key.</summary>
internal sealed record Chosen(string OwnerId, IReadOnlyList<long> Keys);

/// <summary>What an owner can do to many activities at once.</summary>
internal sealed class BulkChanges(AppDb db, IEngine engine, Shelves shelves, ListingKeeper listings, ActivityViews views, Originals originals)
{
    private const int BatchSize = 250;

    /// <param name="version">That of the matches which the owner saw, where they chose all of them.</param>
    /// <exception cref="RefusedException">Nothing is chosen, or more than the owner saw.</exception>
    public async Task<Chosen> Choose(string? ownerId, string?[] ids, ListQuery query, string? version, CancellationToken cancel)
    {
        if (version is null && ids.Length == 0)
        {
            throw RefusedException.Invalid("Tick at least one ride first.");
        }

        var matches = await shelves.Find(Shelf.Of(ownerId), version is null ? new ListQuery { Ids = ids } : query, cancel);
        var rows = await matches.Listings.OrderBy(l => l.Instant).Select(l => l.ActivityId).ToListAsync(cancel);
        if (version is not null && (version, rows.Count) != (matches.Version, matches.Count))
        {
            throw new RefusedException(StatusCodes.Status409Conflict, "Your library has changed since this page was loaded, so nothing was done. Reload it and choose again.");
        }

        return rows.Count > 0 ? new Chosen(ownerId!, rows) : throw RefusedException.NoSuchActivity();
    }

    public Task Tag(Chosen chosen, string? tags, bool remove, CancellationToken cancel)
    {
        var named = ActivityPatch.CleanTags([tags]) is { Count: > 0 } clean ? clean : throw RefusedException.Invalid("Name at least one tag.");
        var keys = named.Select(SearchText.TagKey).ToHashSet();
        return Relabel(chosen, row => row.Tags = remove ? row.Tags.FindAll(tag => !keys.Contains(SearchText.TagKey(tag))) : ActivityPatch.CleanTags([.. row.Tags, .. named]), cancel);
    }

    public Task Share(Chosen chosen, Visibility visibility, CancellationToken cancel) => Relabel(chosen, row => row.Visibility = visibility, cancel);

    /// <summary>In batches, so that others can write in between.</summary>
    public async Task Delete(Chosen chosen, CancellationToken cancel)
    {
        foreach (var batch in Batches(chosen))
        {
            await using var transaction = await db.Database.BeginTransactionAsync(cancel);
            var uploadIds = await batch.Select(a => a.UploadId).Distinct().ToListAsync(cancel);
            await batch.ExecuteDeleteAsync(cancel);
            await originals.Unused().Where(upload => uploadIds.Contains(upload.Id)).ExecuteDeleteAsync(cancel);
            await transaction.CommitAsync(cancel);
        }

        await engine.Scrub();
    }

    /// <summary>A zip with a file for each. A ride that the format has no place for, such as an indoor one in GPX, comes as TCX.</summary>
    /// <param name="output">Need not be seekable, but must allow synchronous writes.</param>
    public async Task Export(Chosen chosen, ExportFormat wanted, Stream output, CancellationToken cancel)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var batch in Batches(chosen))
        {
            foreach (var id in await batch.OrderBy(a => a.StartTime).Select(a => a.PublicId).ToListAsync(cancel))
            {
                if (await views.Find(id, new Viewer(chosen.OwnerId), cancel) is { } ride)
                {
                    var format = wanted.Suits(ride.Profile) ? wanted : ExportFormat.Tcx;
                    var name = ExportNames.For($"{ride.Profile.Totals.StartTime:yyyy-MM-dd} {ride.Listed.Name}", format);
                    var free = Enumerable.Range(1, names.Count + 1).Select(n => n == 1 ? name : name.Insert(name.LastIndexOf('.'), $" ({n})")).First(names.Add);
                    using var entry = zip.CreateEntry(free).Open();
                    format.Write(new Export(ride.Profile), entry);
                }
            }
        }
    }

    /// <summary>Changes what no figure depends on, for all or for none, without opening any ride.</summary>
    private async Task Relabel(Chosen chosen, Action<StoredActivity> change, CancellationToken cancel)
    {
        await using (var transaction = await db.Database.BeginTransactionAsync(cancel))
        {
            foreach (var batch in Batches(chosen))
            {
                // Locks the rows, so that their listings are not replaced between reading and writing them.
                await batch.ExecuteUpdateAsync(set => set.SetProperty(a => a.Revision, a => a.Revision), cancel);
                foreach (var row in await batch.Include(a => a.Listings).ToListAsync(cancel))
                {
                    change(row);
                    row.Listings.RemoveAll(l => l.ReaderId is null && (row.Visibility != Visibility.Public || l.Revision != row.Revision));
                    row.Revision++;
                    row.Listings.ForEach(listing => ListingMaker.Label(listing, row));
                }

                await db.SaveChangesAsync(cancel);
                db.ChangeTracker.Clear();
            }

            await transaction.CommitAsync(cancel);
        }

        await listings.CatchUp(chosen.OwnerId);
    }

    private IEnumerable<IQueryable<StoredActivity>> Batches(Chosen chosen) =>
        chosen.Keys.Chunk(BatchSize).Select(keys => db.Activities.Where(a => a.OwnerId == chosen.OwnerId && keys.Contains(a.Id)));
}
