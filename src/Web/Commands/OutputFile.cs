using System.CommandLine;

namespace RouteViewer.Web.Commands;

internal static class OutputFile
{
    public static Option<bool> ForceOption() => new("--force", "-f") { Description = "Overwrite files that exist" };

    public static string AlreadyExists(string path) => $"{path} exists already. Use --force to overwrite it.";

    /// <summary>Writes beside the path and then renames, so that a file under its own name is always complete.</summary>
    public static void Write(string path, bool overwrite, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var partial = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.partial");
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                write(stream);
            }

            File.Move(partial, path, overwrite);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
