using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Catalogue;
using RouteViewer.Web.Features.Library;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Catalogue;

/// <summary>The public routes as <c>walks.json</c>, from the listings for visitors.</summary>
internal sealed partial class PublicCatalogue(Links links, ILogger<PublicCatalogue> log)
{
    /// <summary>
    /// Of two with one id the one that has had its line longer is listed, so that no upload or edit can take another's place.
    /// </summary>
    public async Task Write(SearchResults results, Stream output, CancellationToken cancel)
    {
        var writer = new WalksWriter(output);
        var rows = results
            .Listings.Where(l => l.Detail.WalkId != null)
            .OrderBy(l => l.Detail.WalkId)
            .ThenBy(l => l.Activity.LineChangedAt ?? l.Activity.CreatedAt)
            .ThenBy(l => l.ActivityId)
            .Select(l => new
            {
                l.PublicId,
                l.Name,
                Description = l.HasDescription ? l.Activity.Description : null,
                l.Activity.Author,
                l.Activity.Tags,
                l.Detail.WalkJson,
            });
        (WalkShape Shape, string PublicId)? last = null;
        await foreach (var row in rows.AsAsyncEnumerable().WithCancellation(cancel))
        {
            var shape = StoredJson.Read<WalkShape>(row.WalkJson!);
            if (last is not { } listed || listed.Shape.Id != shape.Id)
            {
                writer.Add(
                    new Walk(
                        shape,
                        $"{links.Activity(row.PublicId)}/export.gpx?times=false",
                        row.Name,
                        row.Description,
                        row.Author,
                        row.Tags
                    )
                );
                last = (shape, row.PublicId);
            }
            else if (listed.Shape.Hash != shape.Hash)
            {
                LogClash(row.PublicId, listed.PublicId, shape.Id);
            }
        }

        writer.Finish();
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The public route {LeftOut} is left out of walks.json, because the different route {Listed} has the same id, {WalkId}"
    )]
    private partial void LogClash(string leftOut, string listed, string walkId);
}
