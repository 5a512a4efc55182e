using RouteViewer.Core.Analysis;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Heights;
using RouteViewer.Web.Services.Hiding;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Puts a newer file behind an activity's link. What the owner has set stays; the old file and its edits go.</summary>
internal sealed class FileReplacer(AppDb db, IEngine engine, ActivityChanges changes, FileReader reader, Ground ground, Originals originals, HiddenPlaces places, TimeProvider clock)
{
    public async Task Replace(string? ownerId, string id, IReadOnlyList<IncomingFile> files, CancellationToken cancel)
    {
        var file = files is [var only] ? only : throw RefusedException.Invalid("Send one file.");
        var row = await changes.Load(ownerId, id, cancel);
        await using var stream = file.Open();
        var activity = reader.Read(stream, file.Name, cancel).Take(2).ToList() switch
        {
            [ReadResult.Found found] => await ground.FillIn(found.Activity, cancel),
            [ReadResult.Rejected { PastSizeLimit: true } rejected] => throw RefusedException.TooLarge(rejected.Reason),
            [ReadResult.Rejected rejected] => throw RefusedException.Invalid(rejected.Reason),
            _ => throw RefusedException.Invalid("This file holds several activities, and a link shows one. Send a file with just that one."),
        };

        var totals = Profile.Of(activity).Totals;
        var continuesRide = row.StartTime is not null && totals.StartTime?.UtcDateTime == row.StartTime && totals.DistanceMeters >= row.DistanceMeters;
        var content = ActivityCodec.Encode(activity);
        var freed = row.ContentBytes + await originals.FreedWithout(row, cancel);

        // The file comes first, since a large one is saved in pieces and must not take a half-changed row along.
        var (oldUploadId, upload) = (row.UploadId, await originals.Add(row.Owner, file, cancel, beside: content.Length - freed));
        (row.Upload, row.UploadOrdinal) = (upload, 0);
        row.ChangeContent(activity, clock.GetUtcNow().UtcDateTime, content);

        // The end of a ride that is being followed moves on. Keeping every former end hidden would hide the whole ride.
        row.HiddenEnds = [];

        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        if (!continuesRide)
        {
            await places.KeepEnds(row, cancel);
        }

        await changes.Save(row, cancel);
        await places.DeleteFormerEnds(row, cancel);
        await originals.DeleteIfUnused(oldUploadId);
        await transaction.CommitAsync(cancel);
        await engine.Scrub();
    }
}
