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

            yield return new ReadResult.Found(place.Path, WithTextSources(activity, place, several), IsUnnamed: AsTitle(activity.Name) is null);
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

    /// <summary>Names the activity by its title, else by its file, else by its sport and date, and notes where its texts came from.</summary>
    private static Activity WithTextSources(Activity activity, Place place, bool several)
    {
        var title = AsTitle(activity.Name) ?? (several ? null : AsTitle(Texts.Line(FileNames.Stem(place.NamedAfter), Texts.MaxNameLength)));
        var describesTrack = activity.Description is not null && activity.Tracks.Any(track => track.Description == activity.Description);
        return activity with
        {
            Name = title ?? Titles.Generate(activity),
            NameSource = title is null ? TextSource.Generated : TextSource.File,
            DescriptionSource = describesTrack ? TextSource.Generated : TextSource.File,
        };
    }

    private static string? AsTitle(string? name) => name is not null && Titles.IsTitle(name) ? name : null;
}
