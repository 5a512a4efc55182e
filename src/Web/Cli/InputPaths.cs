using System.CommandLine;
using System.IO.Enumeration;

namespace RouteViewer.Web.Cli;

/// <summary>The files and folders that a command is given.</summary>
internal static class InputPaths
{
    private static readonly string[] Extensions = [".gpx", ".tcx", ".fit", ".kml", ".kmz", ".zip", ".gz"];

    public static Argument<string[]> Argument() =>
        new("PATH")
        {
            Description = "Files, archives, and folders, which are searched for them at any depth",
            Arity = ArgumentArity.OneOrMore,
        };

    /// <summary>
    /// Does the work for each file, always in the same order. One that cannot be opened is reported, and the rest follow.
    /// </summary>
    /// <param name="leftOut">A folder that is not searched.</param>
    public static async Task ForEach(string[] paths, string? leftOut, Terminal terminal, Func<FileInfo, Task> work)
    {
        foreach (var path in paths.SelectMany(path => Files(path, leftOut, terminal)).DistinctBy(Path.GetFullPath).ToList())
        {
            try
            {
                await work(new FileInfo(path));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or CommandException)
            {
                terminal.Problem($"{path}: {error.Message}");
            }
        }
    }

    /// <summary>Whether a path is a folder or lies inside it, following links.</summary>
    public static bool IsWithin(string path, string folder)
    {
        var relative = Path.GetRelativePath(Resolved(folder), Resolved(path));
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    private static string Resolved(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var here = Path.GetDirectoryName(full) is { } parent ? new FileInfo(Path.Combine(Resolved(parent), Path.GetFileName(full))) : null;
        return here?.LinkTarget is null ? here?.FullName ?? full : Resolved(here.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static List<string> Files(string path, string? leftOut, Terminal terminal)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : throw new CommandException($"There is no file or folder {path}.");
        }

        // A link to a folder may lead in a circle.
        var search = new FileSystemEnumerable<string>(
            path,
            (ref entry) => entry.ToSpecifiedFullPath(),
            new() { RecurseSubdirectories = true, IgnoreInaccessible = false }
        )
        {
            ShouldRecursePredicate = (ref entry) =>
                !entry.Attributes.HasFlag(FileAttributes.ReparsePoint)
                && (leftOut is null || !IsWithin(leftOut, entry.ToFullPath()) || !IsWithin(entry.ToFullPath(), leftOut)),
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && Extensions.Contains(Path.GetExtension(entry.FileName).ToString(), StringComparer.OrdinalIgnoreCase),
        };
        List<string> files = [.. search.Order(StringComparer.Ordinal)];
        if (files.Count == 0)
        {
            terminal.Problem($"{path} holds no file that ends in {string.Join(", ", Extensions)}.");
        }

        return files;
    }
}
