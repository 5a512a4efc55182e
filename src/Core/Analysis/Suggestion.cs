using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Editing;

namespace RouteViewer.Core.Analysis;

/// <summary>Something about a recording that looks wrong, and that only its rider can decide on.</summary>
/// <param name="Code">One of the constants below. They are part of the API.</param>
/// <param name="From">The first sample concerned; <paramref name="To"/> is the last.</param>
public sealed record Suggestion(string Code, int From, int To)
{
    /// <summary>The stretch was travelled in a vehicle, and could be cut out.</summary>
    public const string Vehicle = "vehicle";

    /// <summary>The last of several unrelated outings begins at <see cref="From"/>, and could be split off.</summary>
    public const string SeveralOutings = "several-outings";

    /// <summary>A tour may rest for a day. Any longer, and what follows is another outing...</summary>
    private const double MaxRestSeconds = 48 * 3600;

    /// <summary>...as it is after a night, if it starts somewhere else.</summary>
    private const double NightSeconds = 6 * 3600;
    private const double ElsewhereMeters = 20_000;

    /// <summary>Beyond this share of the distance in a vehicle, it is the sport that is wrong.</summary>
    private const double MaxVehicleShare = 0.98;

    public static IReadOnlyList<Suggestion> For(Profile p)
    {
        List<Suggestion> suggestions = [];
        if (LastOutingStart(p) is { } start)
        {
            suggestions.Add(new(SeveralOutings, start, p.Count - 1));
        }

        suggestions.AddRange(
            p.InVehicle.Where(journey => p.Distance[journey.To] - p.Distance[journey.From] < MaxVehicleShare * p.Distance[p.Count - 1])
                .Select(journey => new Suggestion(Vehicle, journey.From, journey.To))
        );
        return suggestions;
    }

    private static int? LastOutingStart(Profile p)
    {
        for (var i = p.Count - Points.Fewest; p.Elapsed.HasValues && i >= Points.Fewest; i--)
        {
            var rest = p.Elapsed[i] - p.Elapsed[i - 1];
            var isApart = rest > MaxRestSeconds || (rest > NightSeconds && SampleHelpers.Meters(p.Samples, i - 1, i) > ElsewhereMeters);
            if (isApart && p.Moving[i - 1] > 0 && p.Moving[p.Count - 1] > p.Moving[i])
            {
                return i;
            }
        }

        return null;
    }
}
