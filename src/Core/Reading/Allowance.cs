namespace RouteViewer.Core.Reading;

/// <summary>Counts what one activity holds against the limits, as it is read.</summary>
internal sealed class Allowance(ReadLimits limits)
{
    private int points;
    private int waypoints;
    private int parts;

    public void CountPoint()
    {
        if (++points > limits.MaxPoints)
        {
            throw RefusalException.PastLimit($"The activity has more than {limits.MaxPoints:N0} points, which is the limit. Split it into shorter ones.");
        }
    }

    public void CountWaypoint()
    {
        if (++waypoints > limits.MaxWaypoints)
        {
            throw RefusalException.PastLimit($"The activity has more than {limits.MaxWaypoints:N0} waypoints, which is the limit. Split it into smaller files.");
        }
    }

    /// <summary>A track, lap or style costs about as much memory as a waypoint, so the same number limits them.</summary>
    public void CountPart()
    {
        if (++parts > limits.MaxWaypoints)
        {
            throw RefusalException.PastLimit($"The activity has more than {limits.MaxWaypoints:N0} tracks, laps or styles, which is the limit. Split it into smaller files.");
        }
    }
}
