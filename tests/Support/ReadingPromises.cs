using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Xml;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;

namespace RouteViewer.Support;

/// <summary>Reads any bytes and throws unless the results keep every promise that the rest of the program relies on.</summary>
public static class ReadingPromises
{
    /// <summary>Above any time in seconds, and any distance in metres that a counter can add up to.</summary>
    private const double MaxMagnitude = 1e11;

    public static IReadOnlyList<ReadResult> Read(byte[] file, string name = "upload", ReadLimits? limits = null)
    {
        using var stream = new MemoryStream(file);
        List<ReadResult> results = [.. ActivityFiles.Read(stream, name, limits ?? new ReadLimits())];
        Require(results.Count > 0 && stream.CanRead);
        foreach (var result in results)
        {
            if (result is ReadResult.Found found)
            {
                Check(found.Activity);
            }
            else
            {
                Require(result is ReadResult.Rejected rejected && rejected.Reason.EndsWith('.'));
            }
        }

        return results;
    }

    public static void Check(Activity activity)
    {
        Require(activity.Tracks.Count + activity.Waypoints.Count > 0);
        Require(
            activity.Name is not null && IsTidy(activity.Name, 200) && IsTidy(activity.Description, 10_000) && IsTidy(activity.Author, 200)
        );
        Require(activity.Tags.Count <= 50 && activity.Tags.All(tag => IsTidy(tag, 60)) && IsTidy(activity.Device, 200));
        Require(activity.Sport.Length > 0 && activity.Sport.All(char.IsLetter));
        Require(activity.Notices.DistinctBy(notice => notice.Code).Count() == activity.Notices.Count);
        Require(activity.Laps.All(lap => !(lap.DistanceMeters is < 0 or > MaxMagnitude || lap.TimerSeconds is < 0 or > MaxMagnitude)));
        foreach (var waypoint in activity.Waypoints)
        {
            Require(
                IsOnGlobe(waypoint.Position)
                    && IsTidy(waypoint.Name, 200)
                    && IsTidy(waypoint.Description, 10_000)
                    && IsTidy(waypoint.Symbol, 200)
            );
        }

        foreach (var track in activity.Tracks)
        {
            Require(IsTidy(track.Name, 200) && IsTidy(track.Description, 10_000));
            Check(track.Samples);
        }

        Require(Profile.Of(activity).Totals is { DistanceMeters: null or (>= 0 and < MaxMagnitude), ElapsedSeconds: null or >= 0 });
    }

    private static void Check(Samples samples)
    {
        Require(samples.Count > 0 && samples.Positions.All(IsOnGlobe));
        Require(Enumerable.Range(0, samples.Count).All(i => samples.Latitude.Has(i) == samples.Longitude.Has(i)));
        Require(
            Enum.GetValues<Channel>().All(channel => samples[channel].Values.ToArray().All(value => !(Math.Abs(value) > MaxMagnitude)))
        );
        Require(samples.Segments.All(segment => NeverFalls(samples.Time, segment.Start, segment.End)));
        Require(NeverFalls(samples.Distance, 0, samples.Count));
    }

    private static bool NeverFalls(Column column, int start, int end)
    {
        var values = Enumerable.Range(start, end - start).Select(column.At).OfType<double>().ToList();
        return values.SequenceEqual(values.Order());
    }

    private static bool IsOnGlobe(Position position) => position is { Latitude: >= -90 and <= 90, Longitude: >= -180 and <= 180 };

    private static bool IsTidy(string? text, int maxLength) =>
        text is null || (text.Length > 0 && text.Length <= maxLength && text == text.Trim() && XmlConvert.VerifyXmlChars(text) == text);

    private static void Require([DoesNotReturnIf(false)] bool promise, [CallerArgumentExpression(nameof(promise))] string? what = null)
    {
        if (!promise)
        {
            throw new InvalidOperationException($"Broken promise: {what}");
        }
    }
}
