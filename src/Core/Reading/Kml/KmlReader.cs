using System.Net;
using System.Text.RegularExpressions;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Kml;

/// <summary>
/// Reads the lines, tracks and points of KML. A document is one activity. Areas are left out and links are never followed.
/// </summary>
internal sealed partial class KmlReader(XmlCursor xml)
{
    /// <summary>Some exports write a recording as one placemark per fix. Photos also have times, but fewer and further apart.</summary>
    private const int MinRecordedPlacemarks = 20;

    private const double MaxRecordedStepSeconds = 60;

    private readonly LimitCounter limitCounter = new(xml.Limits);
    private readonly KmlStyles styles = new();
    private readonly List<(Track Track, string? StyleUrl)> lines = [];
    private readonly List<Waypoint> waypoints = [];
    private readonly List<Waypoint> timedWaypoints = [];
    private readonly SamplesBuilder timedPoints = new();
    private Activity activity = new();

    public static IEnumerable<Activity> Read(XmlCursor xml) => [new KmlReader(xml).ReadDocument()];

    private Activity ReadDocument()
    {
        ReadContainer(depth: 0);
        var tracks = lines.ConvertAll(line => line.Track with { Style = line.Track.Style ?? styles.Find(line.StyleUrl) });
        var fixes = WithoutGroundHeights(timedPoints.Build());
        if (!IsRecording(fixes))
        {
            limitCounter.CountWaypoints(fixes.Count);
            waypoints.AddRange(timedWaypoints);
        }
        else if (!tracks.Exists(track => track.Samples.Time.HasValues))
        {
            tracks.Add(new Track(fixes) { Style = tracks.FirstOrDefault()?.Style });
        }

        // Beside a recording, a line without times is the same way again, or the plan for it.
        var recorded = tracks.Exists(track => track.Samples.Time.HasValues);
        return activity with
        {
            Name = activity.Name ?? tracks.FirstOrDefault()?.Name,
            Description = activity.Description ?? (tracks is [var only] ? only.Description : null),
            Tracks = tracks.ConvertAll(track => track with { IsRoute = recorded && !track.Samples.Time.HasValues }),
            Waypoints = waypoints,
        };
    }

    private void ReadContainer(int depth)
    {
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "document" or "folder":
                    ReadContainer(depth + 1);
                    break;
                case "placemark":
                    ReadPlacemark();
                    break;
                case "style" or "stylemap" or "cascadingstyle":
                    limitCounter.CountPart();
                    styles.Read(xml, xml.Attribute("id"));
                    break;
                case "name" when depth == 1:
                    // Google Earth names the document after its file.
                    activity = activity with { Name = xml.Text() is { } text ? FileNames.WithoutExtensions(text) : null };
                    break;
                case "description" when depth == 1:
                    activity = activity with { Description = ReadHtml() };
                    break;
                case "author":
                    activity = activity with { Author = xml.TextOrChild("name") };
                    break;
            }
        }
    }

    private void ReadPlacemark()
    {
        var samples = new SamplesBuilder();
        string? title = null,
            description = null,
            styleUrl = null;
        LineStyle? style = null;
        Sample point = default;
        double? time = null;
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "name":
                    title = xml.Text();
                    break;
                case "description":
                    description = ReadHtml();
                    break;
                case "styleurl":
                    styleUrl = Texts.Line(xml.Content());
                    break;
                case "style" or "stylemap":
                    style = styles.Read(xml, id: null);
                    break;
                case "timestamp" or "timespan":
                    time = Timestamps.Parse(xml.TextOrChild(name == "timestamp" ? "when" : "begin"))?.Seconds;
                    break;
                default:
                    ReadGeometry(samples, ref point);
                    break;
            }
        }

        if (samples.Count > 0)
        {
            limitCounter.CountPart();
            lines.Add(
                (
                    new Track(WithoutGroundHeights(samples.Build()))
                    {
                        Name = title,
                        Description = description,
                        Style = style,
                    },
                    styleUrl
                )
            );
        }
        else if (point.Position is { } position)
        {
            var height = point.Elevation is 0 ? null : point.Elevation;
            AddPoint(
                point with
                {
                    Time = time,
                },
                new Waypoint(position)
                {
                    Name = title,
                    Description = description,
                    ElevationMeters = height,
                    Time = Timestamps.ToInstant(time),
                }
            );
        }
    }

    private void AddPoint(Sample point, Waypoint waypoint)
    {
        if (point.Time is null)
        {
            limitCounter.CountWaypoint();
            waypoints.Add(waypoint);
            return;
        }

        limitCounter.CountPoint();
        timedPoints.Add(point);
        if (timedWaypoints.Count < xml.Limits.MaxWaypoints)
        {
            timedWaypoints.Add(waypoint);
        }
    }

    private void ReadGeometry(SamplesBuilder samples, ref Sample point)
    {
        switch (xml.Name)
        {
            case "multigeometry" or "multitrack":
                foreach (var _ in xml.Children())
                {
                    ReadGeometry(samples, ref point);
                }

                break;
            case "track":
                KmlTrack.Read(xml, samples, limitCounter);
                break;
            case "linestring" or "linearring":
                samples.StartSegment();
                foreach (var sample in Coordinates())
                {
                    limitCounter.CountPoint();
                    samples.Add(sample);
                }

                break;
            case "point":
                point = Coordinates().FirstOrDefault();
                break;
        }
    }

    private IEnumerable<Sample> Coordinates()
    {
        foreach (var name in xml.Children())
        {
            foreach (var sample in name == "coordinates" ? KmlCoordinates.Read(xml) : [])
            {
                yield return sample;
            }
        }
    }

    /// <summary>KML's descriptions are HTML, of which only the text is kept.</summary>
    private string? ReadHtml() =>
        xml.Text() is { } html ? Texts.Paragraphs(WebUtility.HtmlDecode(HtmlTag().Replace(HtmlBreak().Replace(html, "\n"), ""))) : null;

    private static bool IsRecording(Samples fixes) =>
        fixes.Count >= MinRecordedPlacemarks
        && SampleHelpers.Median([.. Enumerable.Range(1, fixes.Count - 1).Select(i => fixes.Time[i] - fixes.Time[i - 1])])
            is > 0
                and <= MaxRecordedStepSeconds;

    /// <summary>A line drawn on the ground has zero for every height.</summary>
    private static Samples WithoutGroundHeights(Samples samples) =>
        samples.Elevation.Values.ContainsAnyExcept(0, double.NaN) ? samples : samples.With(Channel.Elevation, default);

    [GeneratedRegex(@"<(?:br|/p|/div|/tr|/li)\s*/?>", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlBreak();

    [GeneratedRegex("</?[A-Za-z][^<>]*>")]
    private static partial Regex HtmlTag();
}
