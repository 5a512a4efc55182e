namespace RouteViewer.Core.Reading;

/// <summary>Counts what one activity holds against the limits, as it is read.</summary>
internal sealed class Allowance(ReadLimits limits)
{
    private int points;
    private int waypoints;
    private int parts;

    public void CountPoint() => CheckPoints(++points);

    /// <summary>For a list that holds one value of each point.</summary>
    public void CheckPoints(int count)
    {
        if (count > limits.MaxPoints)
        {
            throw RefusalException.PastLimit($"The activity has more than {limits.MaxPoints:N0} points, which is the limit. Split it into shorter ones.");
        }
    }

    public void CountWaypoint() => CountWaypoints(1);

    public void CountWaypoints(int count)
    {
        waypoints += count;
        if (waypoints > limits.MaxWaypoints)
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
