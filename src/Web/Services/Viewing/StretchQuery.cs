using RouteViewer.Core.Analysis;

namespace RouteViewer.Web.Services.Viewing;

/// <summary>A stretch of a ride as an address names it: by distance, or by time from the start. An end left out is the ride's own.</summary>
internal sealed record StretchQuery(double? FromMeters, double? ToMeters, double? FromSeconds, double? ToSeconds)
{
    /// <summary>Null where no stretch is named, or none that the ride has.</summary>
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

    /// <summary>Null where no stretch is named.</summary>
    /// <exception cref="RefusedException">The ride does not have the stretch.</exception>
    public Stretch? Demand(Profile profile) => (FromMeters ?? ToMeters ?? FromSeconds ?? ToSeconds) is null
        ? null
        : Of(profile) ?? throw new RefusedException(StatusCodes.Status400BadRequest, "The stretch must start before it ends, and lie at least partly within the ride.");

    private static (double, double)? Clamp(double? from, double? to, ReadOnlySpan<double> running) =>
        !running.IsEmpty && (Math.Max(from ?? 0, 0), Math.Min(to ?? double.MaxValue, running[^1])) is var (start, end) && start < end ? (start, end) : null;
}
