using System.CommandLine;
using RouteViewer.Web.Services;

namespace RouteViewer.Web.Commands;

internal static class OutputFile
{
    public static Option<bool> ForceOption() => new("--force", "-f") { Description = "Overwrite files that exist" };

    public static string AlreadyExists(string path) => $"{path} exists already. Use --force to overwrite it.";

    public static void Write(string path, bool overwrite, Action<Stream> write) => WholeFile.Write(path, overwrite, write);
}
