using System.Globalization;
using RouteViewer.Core.Model;
using RouteViewer.Core.Places;
using RouteViewer.Web.Features.Rides;

namespace RouteViewer.Web.Features.Upgrades;

/// <summary>Works out where a name or a description that version 0.1.0 stored came from, by comparing it with what its file said.</summary>
internal static class StoredTexts
{
    /// <summary>The name to keep, and its source. A name from a file that is an id or an address gives way to a generated one.</summary>
    /// <param name="original">The ride as it was read from its present file.</param>
    /// <param name="mayHaveNewerFile">Whether the name may be that of an earlier file, which is gone.</param>
    public static (string Name, TextSource Source) NameOf(string name, Activity original, Activity present, bool mayHaveNewerFile)
    {
        var stem = WithoutPart(name, original);
        if (stem != original.Name && !mayHaveNewerFile)
        {
            return (name, TextSource.Owner);
        }

        // A name that the owner may have typed is never overwritten. Marking it as from the file is enough to keep it from visitors.
        if (Titles.IsIdOrAddress(stem) && (stem == original.Name || !stem.Contains(' ')))
        {
            return (GeneratedName.For(present), TextSource.Generated);
        }

        return (name, stem == FormerGeneratedName(original) ? TextSource.Generated : TextSource.File);
    }

    /// <summary>A name without what splitting has added to the file's.</summary>
    public static string WithoutPart(string name, Activity original)
    {
        while (name != original.Name && name.EndsWith(RideTitle.SecondPart, StringComparison.Ordinal))
        {
            name = name[..^RideTitle.SecondPart.Length];
        }

        return name;
    }

    /// <inheritdoc cref="NameOf" path="/param"/>
    public static TextSource DescriptionSourceOf(string? description, Activity original, Activity present, bool mayHaveNewerFile)
    {
        if (description is null)
        {
            return TextSource.File;
        }

        if (original.Tracks.Concat(present.Tracks).Any(track => track.Description == description))
        {
            return TextSource.Generated;
        }

        if (description == original.Description)
        {
            return TextSource.File;
        }

        if (!mayHaveNewerFile)
        {
            return TextSource.Owner;
        }

        // The earlier file most likely came from the same app as the present one.
        return original.Tracks.Any(track => track.Description is not null) ? TextSource.Generated : TextSource.File;
    }

    /// <summary>What version 0.1.0 called a ride without a name, such as "Ride on 1 June 2024".</summary>
    private static string FormerGeneratedName(Activity activity)
    {
        var sport =
            activity.Sport != Sports.Other ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(activity.Sport)
            : activity.Kind == ActivityKind.Planned ? "Route"
            : "Activity";
        var start = activity.MeasuredSamples().Time.Values.ToArray().FirstOrDefault(double.IsFinite, double.NaN);
        return activity.Kind == ActivityKind.Planned || double.IsNaN(start)
            ? sport
            : string.Create(CultureInfo.InvariantCulture, $"{sport} on {UnixTime.ToInstant(start):d MMMM yyyy}");
    }
}
