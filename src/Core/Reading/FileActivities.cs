using System.Globalization;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Unpacking;

namespace RouteViewer.Core.Reading;

/// <summary>Turns what a format read from one file into results: cleaned, named, or rejected for being empty.</summary>
internal static class FileActivities
{
    public static IEnumerable<ReadResult> Finish(IEnumerable<Activity> read, IFormat format, Place place, UnpackBudget budget)
    {
        int count = 0, empty = 0;
        string? firstEmpty = null;
        foreach (var (raw, several) in MarkSeveral(read))
        {
            count++;
            budget.CountActivity();
            var listed = raw with
            {
                Format = format.Name,
                Name = place.Listing?.Name ?? raw.Name,
                Description = place.Listing?.Description ?? raw.Description,
                Sport = (several ? null : place.Listing?.Sport) ?? raw.Sport,
                Notices = place.Listing is { GuessedEncoding: true } ? [.. raw.Notices.Union([Repair.GuessedEncoding.ToNotice(1)])] : raw.Notices,
            };
            var activity = Cleaner.Clean(listed with { Sport = SportGuess.For(listed) });
            if (activity is { Tracks: [], Waypoints: [] })
            {
                empty++;
                firstEmpty ??= NoPoints(activity, format, several ? count : null);
                continue;
            }

            yield return new ReadResult.Found(place.Path, activity with { Name = activity.Name ?? FallbackName(activity, place, several) }, IsUnnamed: activity.Name is null);
        }

        // A history may hold hundreds of entries that were typed in by hand. One line of the report is enough for them.
        if (firstEmpty is not null)
        {
            yield return new ReadResult.Rejected(place.Path, empty == 1 ? firstEmpty : $"{empty:N0} of the {count:N0} activities in the file have no recorded points, so there is nothing to show of them.");
        }

        if (count == 0)
        {
            throw new RefusalException($"The {format.Name} file holds no activity or course. It may be a workout plan or a device's settings.", RefusalKind.NoActivity);
        }
    }

    /// <summary>Holds the first activity back until it is known whether another follows, which decides its name.</summary>
    private static IEnumerable<(Activity Activity, bool Several)> MarkSeveral(IEnumerable<Activity> activities)
    {
        using var cursor = activities.GetEnumerator();
        if (!cursor.MoveNext())
        {
            yield break;
        }

        var first = cursor.Current;
        RefusalException? refusal = null;
        var several = true;
        try
        {
            several = cursor.MoveNext();
        }
        catch (RefusalException thrown)
        {
            refusal = thrown;
        }

        yield return (first, several);
        if (refusal is not null)
        {
            throw refusal;
        }

        for (var more = several; more; more = cursor.MoveNext())
        {
            yield return (cursor.Current, true);
        }
    }

    private static string NoPoints(Activity activity, IFormat format, int? number)
    {
        var subject = number is null ? $"The {format.Name} file" : $"Activity {number:N0} in the file";
        return activity.Laps.Count > 0
            ? $"{subject} has totals but no recorded points, so there is nothing to show."
            : $"{subject} has no track points, route points or waypoints. The recording may have stopped before it had a GPS fix.";
    }

    private static string FallbackName(Activity activity, Place place, bool several)
    {
        if (!several && Texts.Line(FileNames.Stem(place.NamedAfter), Texts.MaxNameLength) is { } stem)
        {
            return stem;
        }

        var sport = activity.Sport != Sports.Other ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(activity.Sport)
            : activity.Kind == ActivityKind.Planned ? "Route" : "Activity";
        return activity.Kind == ActivityKind.Recorded && Rows.FirstTime(activity.MeasuredTracks) is { } start
            ? string.Create(CultureInfo.InvariantCulture, $"{sport} on {UnixTime.ToInstant(start):d MMMM yyyy}")
            : sport;
    }
}
