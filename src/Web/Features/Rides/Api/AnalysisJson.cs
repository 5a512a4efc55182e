using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Places;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

internal sealed record AnalysisJson(
    StatsJson Stats,
    IEnumerable<StretchJson> Splits,
    IEnumerable<StretchJson> Laps,
    IEnumerable<StretchJson> Tracks,
    IEnumerable<ClimbJson> Climbs,
    IEnumerable<ZoneJson> Zones,
    IEnumerable<BestEffortJson> BestEfforts,
    IEnumerable<BestPowerJson> PowerCurve
)
{
    /// <summary>A stretch is analysed as a ride of its own; its places are still given in metres from the start of the whole.</summary>
    public static AnalysisJson Of(VisibleActivity ride, Stretch? stretch, Units units)
    {
        var whole = ride.Profile;
        var (first, last) = stretch is null ? (0, whole.Count - 1) : (stretch.From, stretch.To);
        var part = stretch is null
            ? whole
            : Profile.Of(
                new Activity
                {
                    Sport = whole.Activity.Sport,
                    Variant = whole.Activity.Variant,
                    Kind = whole.Activity.Kind,
                    Tracks =
                    [
                        new Track(
                            whole.Samples.With(Channel.Distance, whole.Distance).Pick([.. Enumerable.Range(first, last - first + 1)])
                        ),
                    ],
                }
            );

        double? At(int index) => index >= 0 && index < whole.Count ? StatsJson.Round(whole.Distance[index]) : null;
        IEnumerable<StretchJson> Within(IEnumerable<Stretch> stretches) =>
            stretches
                .Where(s => stretch is null || (s.To > first && s.From < last))
                .Select(s => new StretchJson(s.Name, At(s.From), At(s.To), new StatsJson(s.Totals)));

        var splits = Stretches.Splits(part, units.DistanceMeters);
        var splitStarts = splits.Select((_, i) => (At(first) ?? 0) + (i * splits[0].Totals.DistanceMeters));
        return new AnalysisJson(
            new StatsJson(stretch?.Totals ?? whole.Totals),
            splits.Zip(splitStarts, (s, from) =>
                new StretchJson(s.Name, StatsJson.Round(from), StatsJson.Round(from + s.Totals.DistanceMeters), new StatsJson(s.Totals))
            ),
            Within(Stretches.Laps(whole)),
            Within(Stretches.Tracks(whole)),
            Climb
                .In(part)
                .Select(c => new ClimbJson(
                    At(first + c.From),
                    At(first + c.To),
                    Round(c.LengthMeters),
                    Round(c.GainMeters),
                    Round(c.GradePercent),
                    c.Category,
                    StatsJson.Round(c.Seconds),
                    StatsJson.Round(c.VamMetersPerHour),
                    ActivityPlace.NameOf(c, part)
                )),
            HeartRateZone
                .In(part, ride.MaxHeartRate)
                .Select(z => new ZoneJson(z.Number, Round(z.FromBeatsPerMinute), StatsJson.Round(z.ToBeatsPerMinute), Round(z.Seconds))),
            BestEffort
                .In(part)
                .Select(e => new BestEffortJson(e.Name, Round(e.DistanceMeters), Round(e.Seconds), At(first + e.From), At(first + e.To))),
            BestPower.CurveOf(part).Select(p => new BestPowerJson(p.Seconds, Round(p.Watts)))
        );
    }

    private static double Round(double value) => Math.Round(value, 3);
}

internal sealed record StretchJson(string? Name, double? FromMeters, double? ToMeters, StatsJson Stats);

internal sealed record ClimbJson(
    double? FromMeters,
    double? ToMeters,
    double LengthMeters,
    double GainMeters,
    double GradePercent,
    string? Category,
    double? Seconds,
    double? VamMetersPerHour,
    string? Name
);

internal sealed record ZoneJson(int Zone, double FromHeartRate, double? ToHeartRate, double Seconds);

internal sealed record BestEffortJson(string Name, double DistanceMeters, double Seconds, double? FromMeters, double? ToMeters);

internal sealed record BestPowerJson(int Seconds, double Watts);
