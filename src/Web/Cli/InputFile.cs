using System.CommandLine;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Cli;

internal static class InputFile
{
    /// <summary>A user's own history may be of any size. The limits that keep one activity within memory stay.</summary>
    private static readonly ReadLimits Limits = new() { MaxFileBytes = long.MaxValue, MaxArchiveEntries = int.MaxValue };

    public static Argument<FileInfo> Argument(string name) =>
        new Argument<FileInfo>(name)
        {
            Description = "A GPX, TCX, FIT, KML or GeoJSON file, or a zip or gzip of them",
        }.AcceptExistingOnly();

    /// <summary>The file's activities one at a time. What cannot be read is reported as a problem, and the rest follows.</summary>
    public static IEnumerable<Activity> Read(FileInfo file, Terminal terminal, CancellationToken cancel) =>
        Found(file, terminal, cancel).Select(found => found.Activity);

    /// <param name="name">The file's own name, or that of an entry within it, as a result gives it.</param>
    public static string PathOf(FileInfo file, string name) => Path.Join(Path.GetDirectoryName(file.ToString()), name);

    public static FileStream Open(FileInfo file)
    {
        var stream = file.OpenRead();
        if (!stream.CanSeek)
        {
            stream.Dispose();
            throw new CommandException($"{file} is a pipe or a device. Save the data as a file first.");
        }

        return stream;
    }

    /// <inheritdoc cref="Read"/>
    public static IEnumerable<ReadResult.Found> Found(FileInfo file, Terminal terminal, CancellationToken cancel)
    {
        using var stream = Open(file);
        var count = 0;
        foreach (var result in ActivityFiles.Read(stream, file.Name, Limits, cancel))
        {
            if (result is ReadResult.Found found)
            {
                terminal.Progress($"{Text.Number(++count)} read, {100 * stream.Position / stream.Length}%");
                yield return found;
            }
            else if (result is ReadResult.Rejected rejected)
            {
                terminal.Problem($"{PathOf(file, rejected.File)}: {rejected.Reason}");
            }
        }
    }
}
