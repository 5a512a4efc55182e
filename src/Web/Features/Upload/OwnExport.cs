using System.Text.Json;
using System.Text.RegularExpressions;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Export;

namespace RouteViewer.Web.Features.Upload;

/// <summary>
/// A zip of everything that is being uploaded. It has most rides twice, and its originals also hold rides that were edited or deleted
/// since. This picks each listed ride once: from its original where that is unedited, else from its export.
/// </summary>
internal sealed partial class OwnExport
{
    public static readonly MessageTemplate Damaged = new(
        "export-list-damaged",
        "This is RouteViewer's zip of everything, but its list of rides cannot be read, so what you hid would be shown. "
            + "Download it again, or unpack it and upload the rides alone."
    );

    /// <summary>Enough for 15,000 rides. The list is held in memory.</summary>
    private const int MaxListBytes = 32 << 20;

    /// <summary>Another version's analysis may give the same points a slightly different distance.</summary>
    private const double DistanceSlack = 0.01;

    private readonly ILookup<string, ExportedRide> byKey;
    private readonly HashSet<string> claimed = [];

    private OwnExport(string folder, ExportManifest manifest)
    {
        (Folder, Manifest) = (folder, manifest);
        byKey = manifest
            .Rides.SelectMany(ride => new[] { ride.File, ride.Original }, (ride, path) => (Key: KeyOf(path), Ride: ride))
            .ToLookup(pair => pair.Key, pair => pair.Ride);
    }

    /// <summary>Empty, or the folder that it all lies in after being unpacked and packed again.</summary>
    public string Folder { get; }

    public ExportManifest Manifest { get; }

    /// <summary>Null for any other zip.</summary>
    /// <exception cref="JsonException">Its lists cannot be read.</exception>
    public static OwnExport? In(UploadedZip zip, JsonSerializerOptions json)
    {
        var folder = zip
            .Entries.Keys.Where(path => path.EndsWith(ExportManifest.RidesFile, StringComparison.Ordinal))
            .Select(path => path[..^ExportManifest.RidesFile.Length])
            .Where(start => zip.Entries.ContainsKey(start + ExportManifest.SettingsFile))
            .MinBy(start => start.Length);
        var originals = folder + ExportManifest.OriginalsFolder;
        if (folder is null || !zip.Entries.Keys.Any(path => path.StartsWith(originals, StringComparison.Ordinal)))
        {
            return null;
        }

        var strict = new JsonSerializerOptions(json) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };
        T Read<T>(string name) =>
            JsonSerializer.Deserialize<T>(zip.Read(folder + name, MaxListBytes) ?? [], strict) ?? throw new JsonException();

        var rides = Read<List<ExportedRide?>>(ExportManifest.RidesFile).ConvertAll(ride => ride ?? throw new JsonException());
        var tours = zip.Entries.ContainsKey(folder + ExportManifest.ToursFile) ? Read<List<ExportedTour?>>(ExportManifest.ToursFile) : [];
        return new OwnExport(
            folder,
            new ExportManifest(rides, Read<ExportedSettings>(ExportManifest.SettingsFile), [.. tours.OfType<ExportedTour>()])
        );
    }

    /// <summary>Whether a result is to be passed on. One from a file that someone has added to the zip is, and is not listed.</summary>
    /// <param name="path">Of the result's file, within the zip.</param>
    public bool Takes(string path, ReadResult result, out ExportedRide? listed)
    {
        var key = path.StartsWith(Folder, StringComparison.Ordinal) ? KeyOf(path[Folder.Length..]) : "";
        var waiting = byKey[key].Where(ride => !claimed.Contains(ride.File));
        listed =
            key == "" ? null
            : key.StartsWith(ExportManifest.RidesFolder, StringComparison.Ordinal) ? waiting.FirstOrDefault()
            : result is ReadResult.Found found ? waiting.FirstOrDefault(ride => IsSame(ride, found.Activity))
            : null;
        return key == "" || (listed is not null && claimed.Add(listed.File));
    }

    private static bool IsSame(ExportedRide ride, Activity read)
    {
        var listed = ride.Activity;
        if (listed.PointCount != read.PointCount)
        {
            return false;
        }

        if (ride.Fingerprint is not null)
        {
            return ride.Fingerprint == ExportedRide.FingerprintOf(read);
        }

        // Version 0.1.0 wrote no fingerprint.
        var totals = Profile.Of(read.As(listed.Kind)).Totals;
        var (meters, listedMeters) = (totals.DistanceMeters ?? 0, listed.Stats.DistanceMeters ?? 0);
        return totals.StartTime?.UtcDateTime == listed.StartTime && Math.Abs(meters - listedMeters) <= 1 + (DistanceSlack * meters);
    }

    /// <summary>A file is known by its folder and number, since unpacking and packing again may respell the rest of its name.</summary>
    private static string KeyOf(string path) => FolderAndNumber().Match(path).Value;

    [GeneratedRegex($@"\A(?:{ExportManifest.RidesFolder}|{ExportManifest.OriginalsFolder})\d+")]
    private static partial Regex FolderAndNumber();
}
