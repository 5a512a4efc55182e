using System.IO.Compression;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Api;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Services.Owners;

/// <summary>All that an owner has stored, as a zip: each ride as it is now, each file as it was sent, and the details and settings.</summary>
internal sealed class Takeout(AppDb db, ActivityViews views, Originals originals, OwnerSettings settings, Links links, IOptions<JsonOptions> json)
{
    /// <param name="output">Need not be seekable, but must allow synchronous writes.</param>
    public async Task Write(string ownerId, Stream output, CancellationToken cancel)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);

        // The originals come first: if the zip is uploaded again, they are kept, and the poorer exports are the duplicates.
        foreach (var upload in await db.Uploads.AsNoTracking().Where(upload => upload.OwnerId == ownerId).OrderBy(upload => upload.Id).ToListAsync(cancel))
        {
            using var entry = zip.CreateEntry(PathOf(upload.Id, upload.FileName)).Open();
            await originals.CopyTo(upload.Id, entry, cancel);
        }

        List<object> listed = [];
        foreach (var id in await db.Activities.Where(a => a.OwnerId == ownerId).OrderBy(a => a.Id).Select(a => a.PublicId).ToListAsync(cancel))
        {
            if (await views.Find(id, new Viewer(ownerId), cancel) is { } ride)
            {
                var format = ExportFormat.Gpx.Suits(ride.Profile) ? ExportFormat.Gpx : ExportFormat.Tcx;
                var path = $"activities/{ExportNames.For($"{listed.Count + 1} {ride.Listed.Name}", format)}";
                using (var entry = zip.CreateEntry(path).Open())
                {
                    format.Write(new Export(ride.Profile), entry);
                }

                listed.Add(new { File = path, Original = PathOf(ride.Owned!.UploadId, ride.Owned.FileName), Activity = ActivityJson.Of(ride.Listed, links) });
            }
        }

        var owner = await settings.WithZones(ownerId, cancel);
        AddJson(zip, "activities.json", listed);
        AddJson(zip, "settings.json", new
        {
            UserName = owner.IsGuest ? null : owner.UserName,
            owner.Imperial,
            owner.MaxHeartRate,
            owner.DefaultVisibility,
            Zones = owner.Zones.Select(HiddenZoneJson.Of),
        });
    }

    /// <summary>A folder for each, since many are called the same.</summary>
    private static string PathOf(long uploadId, string fileName) => $"originals/{uploadId}/{(fileName.Trim('.') is "" ? "upload" : fileName)}";

    private void AddJson(ZipArchive zip, string path, object value)
    {
        using var entry = zip.CreateEntry(path).Open();
        JsonSerializer.Serialize(entry, value, json.Value.SerializerOptions);
    }
}
