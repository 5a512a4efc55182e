using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>Finds where a ride, run or walk went on in a car, a train or a lift: faster, for longer, than a body can.</summary>
internal static class VehicleStretches
{
    /// <summary>Longer than any sprint, and than a burst of bad fixes.</summary>
    private const double WindowSeconds = 120;

    /// <summary>In metres a second: about the world records for 800 m and 400 m, and faster than a race walker.</summary>
    private const double MaxRunningSpeed = 7.8;
    private const double MaxSprintingSpeed = 9.4;
    private const double MaxWalkingSpeed = 5;

    /// <summary>On foot, the shortest distance that has a record takes about this long, so a drive as short must be found too.</summary>
    private const double SprintSeconds = 45;

    /// <summary>Watts per kilogram of rider and bicycle, more than a racer holds for two minutes: 65 km/h on the flat, 40 up 8%.</summary>
    private const double MaxWattsPerKilogram = 12;
    private const double MaxElectricWattsPerKilogram = 18;

    /// <summary>Air drag per kilogram in a tuck, as a factor of the speed squared; and rolling resistance, as a share of weight.</summary>
    private const double Drag = 0.0019;
    private const double Rolling = 0.004;
    private const double Gravity = 9.81;

    /// <summary>Without heights, any stretch may be a mountain descent, which raises the limit to 85 km/h.</summary>
    private const double UnknownGrade = -0.06;

    /// <summary>Getting in or out takes a stop of at least this long.</summary>
    private const double MinStopSeconds = 20;

    /// <summary>A journey takes in the slow traffic up to a stop within this time, and goes on if it speeds up again within it.</summary>
    private const double TrafficSeconds = 300;

    /// <summary>The first and last sample of each journey, in order.</summary>
    public static IReadOnlyList<(int From, int To)> In(Profile p)
    {
        var isByBody = p.Activity.Sport is Sports.Ride or Sports.Other || Sports.IsOnFoot(p.Activity.Sport);
        if (!isByBody || p.Activity.Variant is ActivityVariant.Virtual or ActivityVariant.Indoor || !p.SoundDistance.HasValues)
        {
            return [];
        }

        List<(int From, int To)> journeys = [];
        foreach (var (from, to) in LimitsOf(p).SelectMany(limit => TooFast(p, limit)).Order())
        {
            var journey = (From: UpToStop(p, from, -1), To: UpToStop(p, to, +1));
            if (journeys.Count > 0 && p.Moving[journey.From] - p.Moving[journeys[^1].To] <= TrafficSeconds)
            {
                journey = (Math.Min(journey.From, journeys[^1].From), Math.Max(journey.To, journeys[^1].To));
                journeys.RemoveAt(journeys.Count - 1);
            }

            journeys.Add(journey);
        }

        // An unknown sport is held to a cyclist's limits, unless it is mostly beyond them: then it is a drive or a flight.
        var seconds = journeys.Sum(journey => p.Moving[journey.To] - p.Moving[journey.From]);
        return p.Activity.Sport == Sports.Other && 2 * seconds > p.Moving[p.Count - 1] ? [] : journeys;
    }

    private static Limit[] LimitsOf(Profile p)
    {
        Limit Speed(double seconds, double most) => new(seconds, (from, to) => SpeedBetween(p, from, to) > most);

        return p.Activity.Sport switch
        {
            Sports.Run => [Speed(WindowSeconds, MaxRunningSpeed), Speed(SprintSeconds, MaxSprintingSpeed)],
            Sports.Walk or Sports.Hike => [Speed(SprintSeconds, MaxWalkingSpeed)],
            _ => [new Limit(WindowSeconds, (from, to) => NeedsTooMuchPower(p, from, to))],
        };
    }

    /// <summary>The runs of overlapping windows that are too fast, each without the slower steps at its ends.</summary>
    private static IEnumerable<(int From, int To)> TooFast(Profile p, Limit limit)
    {
        List<(int From, int To)> runs = [];
        var from = 0;
        for (var to = 1; to < p.Count; to++)
        {
            while (from + 1 < to && p.Elapsed[to] - p.Elapsed[from + 1] >= limit.Seconds)
            {
                from++;
            }

            if (p.Elapsed[to] - p.Elapsed[from] < limit.Seconds || !limit.IsBroken(from, to))
            {
                continue;
            }

            if (runs.Count > 0 && from <= runs[^1].To)
            {
                runs[^1] = (runs[^1].From, to);
            }
            else
            {
                runs.Add((from, to));
            }
        }

        return runs.Select(run => Trimmed(limit, run.From, run.To));
    }

    private static (int From, int To) Trimmed(Limit limit, int from, int to)
    {
        while (from + 1 < to && !limit.IsBroken(from, from + 1))
        {
            from++;
        }

        while (from + 1 < to && !limit.IsBroken(to - 1, to))
        {
            to--;
        }

        return (from, to);
    }

    private static double SpeedBetween(Profile p, int from, int to) =>
        (p.SoundDistance[to] - p.SoundDistance[from]) / (p.Elapsed[to] - p.Elapsed[from]);

    private static bool NeedsTooMuchPower(Profile p, int from, int to)
    {
        var (meters, speed) = (p.SoundDistance[to] - p.SoundDistance[from], SpeedBetween(p, from, to));
        var grade = p.Elevation.Has(from) && p.Elevation.Has(to) ? (p.Rise[to] - p.Rise[from]) / meters : UnknownGrade;
        var watts = speed * ((Gravity * (Math.Min(grade, 1) + Rolling)) + (Drag * speed * speed));
        return watts > (p.Activity.Variant == ActivityVariant.Electric ? MaxElectricWattsPerKilogram : MaxWattsPerKilogram);
    }

    /// <summary>Where the nearest stop in a direction, or the ride's end, is reached; the edge itself where neither is near.</summary>
    private static int UpToStop(Profile p, int edge, int direction)
    {
        var lastMoving = edge;
        for (var i = edge; Math.Abs(p.Elapsed[lastMoving] - p.Elapsed[edge]) <= TrafficSeconds; i += direction)
        {
            var next = i + direction;
            if (next < 0 || next == p.Count)
            {
                return i;
            }

            if (p.Moving[next] != p.Moving[i])
            {
                lastMoving = next;
            }
            else if (Math.Abs(p.Elapsed[next] - p.Elapsed[lastMoving]) >= MinStopSeconds)
            {
                return lastMoving;
            }
        }

        return edge;
    }

    /// <summary>What no body can keep up for this many seconds. <c>IsBroken</c> takes the first and last sample of a stretch.</summary>
    private sealed record Limit(double Seconds, Func<int, int, bool> IsBroken);
}
