using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Rides;

namespace RouteViewer.Web.Features.Routes;

/// <summary>One ride of a route, or one pass of a segment.</summary>
/// <param name="Seconds">A ride's moving time, or a pass's whole time.</param>
/// <param name="Day">The ride's date where it took place.</param>
internal sealed record Attempt(string RideId, string Name, DateTime? StartTime, DateOnly? Day, double? Seconds, double? Meters)
{
    public TextSource NameSource { get; init; }

    public string Title => RideTitle.Of(Name, NameSource);

    /// <summary>From 1 for the fastest. Equal times share a rank.</summary>
    public int? Rank { get; init; }

    /// <summary>The part of the ride; null for the whole.</summary>
    public double? FromMeters { get; init; }
    public double? ToMeters { get; init; }
    public double? HeartRate { get; init; }
    public double? PowerWatts { get; init; }

    /// <summary>Gives each its rank, and keeps the order.</summary>
    public static List<Attempt> Ranked(List<Attempt> attempts)
    {
        var times = attempts.Select(attempt => attempt.Seconds).Where(seconds => seconds > 0).Order().Index();
        var ranks = times.DistinctBy(time => time.Item).ToDictionary(time => time.Item!.Value, time => time.Index + 1);
        return attempts.ConvertAll(attempt => attempt with { Rank = attempt.Seconds is > 0 and var seconds ? ranks[seconds] : null });
    }
}
