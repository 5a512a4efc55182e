using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Features.Library;

internal sealed record PeriodSums(DateOnly First, DateOnly Last, Sums Sums);

/// <summary>A length of the calendar that totals are given for.</summary>
/// <param name="Shown">How many periods one chart shows.</param>
/// <param name="StartOf">Gives the first day of the period that a day is in.</param>
/// <param name="After">Gives the first day of the next period, from the first day of one.</param>
internal sealed record Period(string Name, int Shown, Func<DateOnly, DateOnly> StartOf, Func<DateOnly, DateOnly> After)
{
    public static Period Week { get; } = new("week", 52, day => day.AddDays(-(((int)day.DayOfWeek + 6) % 7)), day => day.AddDays(7));
    public static Period Month { get; } = new("month", 24, day => new(day.Year, day.Month, 1), day => day.AddMonths(1));
    public static Period Year { get; } = new("year", 30, day => new(day.Year, 1, 1), day => day.AddYears(1));

    public static IReadOnlyList<Period> All { get; } = [Week, Month, Year];

    public string Label =>
        this == Week ? Tr("Week")
        : this == Month ? Tr("Month")
        : Tr("Year");

    /// <summary>The recorded activities' sums for every period from the first to the last that has one, oldest first.</summary>
    public Task<List<PeriodSums>> Totals(SearchResults results, CancellationToken cancel) =>
        results.GetOrCreate(
            this,
            async () =>
            {
                var days = await results
                    .Listings.Where(l => l.Kind == ActivityKind.Recorded && l.Day != null && !l.LeftOutOfTotals)
                    .GroupBy(l => l.Day!.Value)
                    .Select(day => new
                    {
                        day.Key,
                        Sums = new Sums(
                            day.Count(),
                            day.Sum(l => l.DistanceMeters) ?? 0,
                            day.Sum(l => l.MovingSeconds) ?? 0,
                            day.Sum(l => l.AscentMeters) ?? 0
                        ),
                    })
                    .ToListAsync(cancel);
                return days.Count == 0 ? [] : Fill(days.ToLookup(day => StartOf(day.Key), day => day.Sums));
            },
            periods => periods.Count * 100L,
            cancel
        );

    private List<PeriodSums> Fill(ILookup<DateOnly, Sums> found)
    {
        List<PeriodSums> periods = [];
        for (var (start, last) = (found.Min(period => period.Key), found.Max(period => period.Key)); start <= last; start = After(start))
        {
            periods.Add(new PeriodSums(start, After(start).AddDays(-1), Sums.Of(found[start])));
        }

        return periods;
    }
}
