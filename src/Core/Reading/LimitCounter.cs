namespace RouteViewer.Core.Reading;

/// <summary>Counts what one activity holds against the limits, as it is read.</summary>
internal sealed class LimitCounter(ReadLimits limits)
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
            throw ReadException.PastLimit(ReadErrors.TooManyPoints.With(limits.MaxPoints));
        }
    }

    public void CountWaypoint() => CountWaypoints(1);

    public void CountWaypoints(int count)
    {
        waypoints += count;
        if (waypoints > limits.MaxWaypoints)
        {
            throw ReadException.PastLimit(ReadErrors.TooManyWaypoints.With(limits.MaxWaypoints));
        }
    }

    /// <summary>A track, lap or style costs about as much memory as a waypoint, so the same number limits them.</summary>
    public void CountPart()
    {
        if (++parts > limits.MaxWaypoints)
        {
            throw ReadException.PastLimit(ReadErrors.TooManyParts.With(limits.MaxWaypoints));
        }
    }
}
