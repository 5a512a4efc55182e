using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Features.Library;

/// <summary>What some activities add up to. An unknown figure adds nothing.</summary>
internal sealed record Sums(int Count, double Meters, double MovingSeconds, double AscentMeters)
{
    public static Sums None { get; } = new(0, 0, 0, 0);

    public static Sums Of(IEnumerable<Sums> parts) =>
        parts.Aggregate(None, (sum, part) =>
            new(
                sum.Count + part.Count,
                sum.Meters + part.Meters,
                sum.MovingSeconds + part.MovingSeconds,
                sum.AscentMeters + part.AscentMeters
            )
        );
}

/// <summary>The sports, variants, kinds and commonest tags of some activities, for the filters to offer.</summary>
internal sealed record Facets(
    IReadOnlyList<string> Sports,
    IReadOnlyList<string> Tags,
    IReadOnlyList<ActivityVariant> Variants,
    bool HasBothKinds
)
{
    private const int MostOffered = 200;

    public static Task<Facets> Of(SearchResults results, CancellationToken cancel) =>
        results.GetOrCreate(
            nameof(Facets),
            async () =>
            {
                var groups = await results
                    .Listings.GroupBy(l => new
                    {
                        l.Sport,
                        l.Tags,
                        l.Variant,
                        l.Kind,
                    })
                    .Select(same => new
                    {
                        same.Key.Sport,
                        same.Key.Tags,
                        same.Key.Variant,
                        same.Key.Kind,
                        Count = same.Count(),
                    })
                    .ToListAsync(cancel);
                return new Facets(
                    [.. Commonest(groups.Select(same => (same.Sport, same.Count)))],
                    [
                        .. Commonest(
                                groups.SelectMany(same =>
                                    same.Tags.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(tag => (tag, same.Count))
                                )
                            )
                            .OrderBy(SearchText.Fold, StringComparer.Ordinal),
                    ],
                    [.. groups.Select(same => same.Variant).OfType<ActivityVariant>().Distinct().Order()],
                    groups.DistinctBy(same => same.Kind).Count() > 1
                );
            },
            facets => (facets.Sports.Count + facets.Tags.Count) * 100L,
            cancel
        );

    private static IEnumerable<string> Commonest(IEnumerable<(string Word, int Count)> uses) =>
        uses.GroupBy(use => SearchText.Fold(use.Word))
            .OrderByDescending(same => same.Sum(use => use.Count))
            .Take(MostOffered)
            .Select(same => same.MaxBy(use => use.Count).Word);
}
