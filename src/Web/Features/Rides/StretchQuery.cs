using RouteViewer.Core.Analysis;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>
/// A stretch of a ride as an address names it: by distance, or by time from the start. An end left out is the ride's own.
/// </summary>
internal sealed record StretchQuery(double? FromMeters, double? ToMeters, double? FromSeconds, double? ToSeconds)
{
    /// <summary>The stretch of this ride; null where the address names none, or one that the ride does not have.</summary>
    public Stretch? Of(Profile profile)
    {
        if ((FromMeters ?? ToMeters) is not null && Clamp(FromMeters, ToMeters, profile.Distance.Values) is var (from, to))
        {
            return new Stretch(profile.IndexAtMeters(from), profile.IndexAtMeters(to), profile.BetweenMeters(from, to));
        }

        if ((FromSeconds ?? ToSeconds) is not null && Clamp(FromSeconds, ToSeconds, profile.Elapsed.Values) is var (start, end))
        {
            var (first, last) = (profile.IndexAtSeconds(start), profile.IndexAtSeconds(end));
            return new Stretch(first, last, profile.Between(first, last));
        }

        return null;
    }

    /// <summary>The stretch of this ride; null where the address names none.</summary>
    /// <exception cref="ProblemException">The ride does not have the stretch.</exception>
    public Stretch? Require(Profile profile) =>
        (FromMeters ?? ToMeters ?? FromSeconds ?? ToSeconds) is null
            ? null
            : Of(profile)
                ?? throw ProblemException.Malformed(Tr("The stretch must start before it ends, and lie at least partly within the ride."));

    private static (double, double)? Clamp(double? from, double? to, ReadOnlySpan<double> running)
    {
        var (start, end) = (Math.Max(from ?? 0, 0), Math.Min(to ?? double.MaxValue, running.IsEmpty ? 0 : running[^1]));
        return start < end ? (start, end) : null;
    }
}
