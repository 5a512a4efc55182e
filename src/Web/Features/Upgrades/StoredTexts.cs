using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Editing;

namespace RouteViewer.Web.Features.Upgrades;

/// <summary>Works out where a name or a description that version 0.1.0 stored came from, by comparing it with what its file said.</summary>
internal static class StoredTexts
{
    /// <summary>The name to keep, and its source. A name from a file that is no title gives way to a generated one.</summary>
    /// <param name="original">The ride as it was read from its present file.</param>
    /// <param name="mayHaveNewerFile">Whether the name may be that of an earlier file, which is gone.</param>
    public static (string Name, TextSource Source) NameOf(string name, Activity original, Activity present, bool mayHaveNewerFile)
    {
        var stem = name;
        while (stem != original.Name && stem.EndsWith(Editor.SecondPart, StringComparison.Ordinal))
        {
            stem = stem[..^Editor.SecondPart.Length];
        }

        if (stem != original.Name && !mayHaveNewerFile)
        {
            return (name, TextSource.Owner);
        }

        // A name that the owner may have typed is never overwritten. Marking it as from the file is enough to keep it from visitors.
        if (!Titles.IsTitle(stem) && (stem == original.Name || !stem.Contains(' ')))
        {
            return (Titles.Generate(present) + name[stem.Length..], TextSource.Generated);
        }

        return (name, stem == Titles.Generate(original) ? TextSource.Generated : TextSource.File);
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
}
