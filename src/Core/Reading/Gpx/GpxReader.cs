using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Gpx;

/// <summary>Reads GPX 1.0 and 1.1. A document is one activity.</summary>
internal sealed class GpxReader(XmlCursor xml)
{
    private readonly LimitCounter limitCounter = new(xml.Limits);
    private readonly List<Track> tracks = [];
    private readonly List<Waypoint> waypoints = [];
    private readonly List<Waypoint> namedPoints = [];
    private readonly List<Lap> laps = [];
    private Activity activity = new() { Device = xml.Attribute("creator") };
    private LineStyle fileStyle = new();
    private string? sport;

    public static IEnumerable<Activity> Read(XmlCursor xml) => [new GpxReader(xml).ReadDocument()];

    private Activity ReadDocument()
    {
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                // Some programs leave the track out from around its segments.
                case "trk" or "rte" or "trkseg":
                    ReadLine(isRoute: name == "rte");
                    break;
                case "wpt":
                    ReadWaypoint();
                    break;
                default:
                    ReadMetadata();
                    break;
            }
        }

        var measured = (activity with { Tracks = tracks }).MeasuredTracks;
        var marked = waypoints.Select(waypoint => (waypoint.Position, waypoint.Name)).ToHashSet();
        return activity with
        {
            Name = activity.Name ?? measured.Select(track => track.Name).FirstOrDefault(name => name is not null),
            Description = activity.Description ?? (measured is [var only] ? only.Description : null),
            Sport = sport ?? Sports.Other,
            Tracks = [.. tracks.Select(track => track with { Style = track.Style ?? LineStyles.UnlessEmpty(fileStyle) })],
            Waypoints =
            [
                .. waypoints,
                .. namedPoints.Where(point => marked.Add((point.Position, point.Name))).Take(xml.Limits.MaxWaypoints - waypoints.Count),
            ],
            Laps = laps,
        };
    }

    /// <summary>GPX 1.0 has these at the top, and 1.1 inside <c>metadata</c>.</summary>
    private void ReadMetadata()
    {
        switch (xml.Name)
        {
            case "metadata" or "extensions":
                foreach (var _ in xml.Children())
                {
                    ReadMetadata();
                }

                break;
            case "name":
                activity = activity with { Name = activity.Name ?? xml.Text() };
                break;
            case "desc":
                activity = activity with { Description = activity.Description ?? xml.Text() };
                break;
            case "author":
                activity = activity with { Author = xml.TextOrChild("name") };
                break;
            case "keywords":
                activity = activity with { Tags = xml.Text()?.Split([',', ';']) ?? [] };
                break;
            case "kind":
                // Our own mark on a plan whose made-up times would make it look recorded.
                activity = xml.Text() == "planned" ? activity with { Kind = ActivityKind.Planned } : activity;
                break;
            case "variant":
                activity = activity with { Variant = VariantNames.In(xml.Text()) };
                break;
            case "activity" or "type":
                ReadSport();
                break;
            case "lap":
                ReadLap();
                break;
            default:
                fileStyle = GpxStyle.Read(xml, fileStyle);
                break;
        }
    }

    /// <summary>A lap of the Cluetrust extension.</summary>
    private void ReadLap()
    {
        limitCounter.CountPart();
        var lap = new Lap(StartTime: null);
        foreach (var name in xml.Children())
        {
            lap = name switch
            {
                "starttime" => lap with { StartTime = Timestamps.ToInstant(xml.Time()) },
                "elapsedtime" => lap with { TimerSeconds = xml.Number() },
                "distance" => lap with { DistanceMeters = xml.Number() },
                "calories" => lap with { Calories = xml.Number() },
                _ => lap,
            };
        }

        laps.Add(lap);
    }

    private void ReadLine(bool isRoute)
    {
        limitCounter.CountPart();
        var samples = new SamplesBuilder();
        var named = new NamedPoints(xml.Limits.MaxWaypoints - namedPoints.Count);
        var style = new LineStyle();
        string? lineName = null,
            description = null,
            comment = null;
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "trkseg":
                    ReadSegment(samples, named);
                    break;
                case "wpt":
                    ReadWaypoint();
                    break;
                case "rtept" or "trkpt":
                    ReadPoint(samples, named);
                    break;
                case "name":
                    lineName = xml.Text();
                    break;
                case "desc":
                    description = xml.Text();
                    break;
                case "cmt":
                    comment = xml.Text();
                    break;
                case "type":
                    ReadSport();
                    break;
                default:
                    style = ReadLineExtension(style);
                    break;
            }
        }

        if (samples.Count > 0)
        {
            namedPoints.AddRange(named.WorthShowing(samples.Count));
            tracks.Add(
                new Track(samples.Build())
                {
                    Name = lineName,
                    Description = description ?? comment,
                    IsRoute = isRoute,
                    Style = LineStyles.UnlessEmpty(style),
                }
            );
        }
    }

    private LineStyle ReadLineExtension(LineStyle style)
    {
        if (xml.Name == "activity")
        {
            ReadSport();
            return style;
        }

        if (xml.Name != "extensions")
        {
            return GpxStyle.Read(xml, style);
        }

        foreach (var _ in xml.Children())
        {
            style = ReadLineExtension(style);
        }

        return style;
    }

    private void ReadSegment(SamplesBuilder samples, NamedPoints named)
    {
        samples.StartSegment();
        foreach (var name in xml.Descendants())
        {
            if (name is "trkpt" or "rtept")
            {
                ReadPoint(samples, named);
            }
            else if (name == "wpt")
            {
                ReadWaypoint();
            }
        }
    }

    private void ReadWaypoint()
    {
        limitCounter.CountWaypoint();
        if (GpxPoint.Read(xml, limitCounter).ToWaypoint(WaypointKind.Waypoint) is { } waypoint && xml.Fault is null)
        {
            waypoints.Add(waypoint);
        }
    }

    private void ReadPoint(SamplesBuilder samples, NamedPoints named)
    {
        limitCounter.CountPoint();
        var point = GpxPoint.Read(xml, limitCounter);
        if (xml.Fault is not null)
        {
            return;
        }

        samples.Add(point.Sample);
        named.Add(point);
        if (point.Shape is { } shape)
        {
            foreach (var position in shape)
            {
                samples.Add(new Sample { Position = position });
            }
        }
    }

    /// <summary>
    /// The field is free text, in which planners put road classes and the like. Strava wrote its own numbers there for years.
    /// </summary>
    private void ReadSport()
    {
        var name = (activity.Device?.StartsWith("Strava", StringComparison.Ordinal), xml.Text()) switch
        {
            (true, "1") => "ride",
            (true, "4") => "hike",
            (true, "9") => "run",
            (true, "10") => "walk",
            (true, "17") => "virtual ride",
            (true, "18") => "e-bike ride",
            (_, var text) => text,
        };
        if (sport is null && SportNames.Recognise(name) is { } known)
        {
            (sport, activity) = (known, activity with { Variant = activity.Variant ?? VariantNames.In(name) });
        }
    }
}
