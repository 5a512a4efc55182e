using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Export;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>Adds the photos that come with rides: beside them in one upload, or listed in an account export.</summary>
internal sealed class PhotoImporter(AppDb db, PhotoAdder adder, PhotoLimits limits)
{
    public static readonly MessageTemplate SomeRefused = new(
        "photos-refused",
        "{count} of its photos were not added. {reason}",
        "One of its photos was not added. {reason}"
    );

    /// <summary>People take photos a while before they set off and after they arrive.</summary>
    private static readonly TimeSpan Margin = TimeSpan.FromHours(2);

    /// <summary>The rides that are tried for a photo: those that began last before it.</summary>
    private const int MaxCandidates = 20;

    /// <summary>Sets the photos apart from the other files. With no other file they are not, and are refused as no rides.</summary>
    public static (IReadOnlyList<IncomingFile> Others, IReadOnlyList<IncomingFile> Photos) Sort(IReadOnlyList<IncomingFile> files)
    {
        var isPhoto = files.ToLookup(file => files.Count > 1 && PhotoFormats.Of(file) is not null);
        return isPhoto.Contains(false) ? ([.. isPhoto[false]], [.. isPhoto[true]]) : (files, []);
    }

    /// <summary>Adds a photo to the only one of these rides, or to the one during which it was taken.</summary>
    public async Task<ImportResult> AddLoose(IncomingFile file, IReadOnlyList<long> rideKeys, CancellationToken cancel)
    {
        var rides = db.Activities.AsNoTracking().Where(a => rideKeys.Contains(a.Id));
        var ride = rideKeys.Count == 1 ? await rides.SingleOrDefaultAsync(cancel) : await ByTime(file, rides, cancel);
        if (ride is null)
        {
            return new ImportResult(file.Name, ImportOutcome.Rejected, Reason: PhotoErrors.NoRide.With());
        }

        var result = (await adder.Add(ride.Id, [new NewPhoto(file)], cancel)).Single();
        return new ImportResult(file.Name, result.Outcome, result.Reason is null ? ActivityDetails.Of(ride) : null, result.Reason);
    }

    /// <summary>Adds the photos that an archive lists for a ride. Returns why some were refused, or null.</summary>
    public async Task<Message?> AddPacked(long rideKey, ImportItem item, FileContents contents, CancellationToken cancel)
    {
        var (restored, packed) = (item.Listed?.Photos ?? [], (item.Read as ReadResult.Found)?.Photos ?? []);
        if (contents.Zip is not { } zip || restored.Count + packed.Count == 0)
        {
            return null;
        }

        var photos = restored
            .Where(IsValid)
            .Select(photo => new NewPhoto(Unpack(zip, contents.Export!.Folder + photo.File), Restored: photo.Details))
            .Concat(
                packed
                    .Where(photo => zip.Entries.ContainsKey(photo.Path))
                    .Select(photo => new NewPhoto(Unpack(zip, photo.Path), photo.Caption))
            );
        var refused = (await adder.Add(rideKey, photos, cancel)).FindAll(result => result.Reason is not null);
        return refused is [var first, ..] ? SomeRefused.With(refused.Count, first.Reason!) : null;
    }

    /// <summary>Anyone can edit a zip, so its values get the checks that a camera's and a typed one's get.</summary>
    private static bool IsValid(ExportedPhoto? photo) =>
        photo?.Details
            is {
                Hash.Length: 64,
                Caption: null or { Length: <= PhotoPatch.MaxCaptionLength },
                ClockShiftSeconds: >= -PhotoStore.MaxClockShiftSeconds and <= PhotoStore.MaxClockShiftSeconds,
                Latitude: null or (>= -90 and <= 90),
                CameraLatitude: null or (>= -90 and <= 90),
                Longitude: null or (>= -180 and <= 180),
                CameraLongitude: null or (>= -180 and <= 180),
            } details
        && !(details.Hash + details.Caption).Contains('\0')
        && (details.TakenAt is null || Exif.IsPlausible(details.TakenAt.Value));

    private static async Task<StoredActivity?> ByTime(IncomingFile file, IQueryable<StoredActivity> rides, CancellationToken cancel)
    {
        if (PhotoFormats.Of(file) is not ({ } format and not PhotoFormat.Heic) || Exif.Of(file, format) is not { TakenAt: { } taken } exif)
        {
            return null;
        }

        TimeSpan Gap(StoredActivity ride)
        {
            var summary = ActivitySummary.FromJson(ride.SummaryJson);
            var instant = PhotoPlacing.InstantOf(taken, exif.TakenAtIsUtc, summary.TimeZone)!.Value;
            return new[] { summary.Totals.StartTime - instant, instant - summary.Totals.EndTime, TimeSpan.Zero }.Max()!.Value;
        }

        // No time zone is a day from UTC.
        var latest = DateTime.SpecifyKind(taken.AddDays(1), DateTimeKind.Utc);
        var near = await rides
            .Where(a => a.StartTime <= latest)
            .OrderByDescending(a => a.StartTime)
            .Take(MaxCandidates)
            .ToListAsync(cancel);
        return near.Where(ride => Gap(ride) <= Margin).MinBy(Gap);
    }

    /// <summary>An entry that is too large is not unpacked: its length alone gets it refused. A missing one is empty.</summary>
    private IncomingFile Unpack(UploadedZip zip, string path) =>
        IncomingFile.Of(IncomingFile.CleanName(path), zip.Read(path, limits.MaxPhotoBytes) ?? []) with
        {
            Length = zip.Entries.GetValueOrDefault(path)?.Length ?? 0,
        };
}
