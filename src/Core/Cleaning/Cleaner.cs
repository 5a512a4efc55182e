using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

internal static class Cleaner
{
    public static Activity Clean(Activity activity) => activity with
    {
        Name = Texts.Line(activity.Name),
        Kind = activity.Tracks.Any(track => !track.IsRoute && track.Samples.Time.HasValues) ? activity.Kind : ActivityKind.Planned,
    };
}
