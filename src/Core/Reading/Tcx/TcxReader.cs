using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Tcx;

/// <summary>Finds the activities and courses of TCX 1 and 2, wherever folders and multisport sessions put them, one at a time.</summary>
internal static class TcxReader
{
    public static IEnumerable<Activity> Read(XmlCursor xml) => ReadWithin(xml, folderSport: null);

    /// <param name="folderSport">Version 1 calls every activity a <c>Run</c>, and tells the sport by the folder it is in.</param>
    private static IEnumerable<Activity> ReadWithin(XmlCursor xml, string? folderSport)
    {
        foreach (var name in xml.Children())
        {
            var found = name switch
            {
                "activity" or "run" =>
                [
                    new TcxActivityReader(xml).Read(ActivityKind.Recorded, SportNames.Normalize(xml.Attribute("Sport")) ?? folderSport),
                ],
                "course" => [new TcxActivityReader(xml).Read(ActivityKind.Planned, sport: null)],
                "running" or "biking" => ReadWithin(xml, SportNames.Normalize(name)),
                "workouts" or "author" or "transition" => [],
                _ => ReadWithin(xml, folderSport),
            };
            foreach (var activity in found)
            {
                yield return activity;
            }
        }
    }
}
