using System.CommandLine;

namespace RouteViewer.Web.Cli;

internal static class OutputFile
{
    public static Option<bool> ForceOption() => new("--force", "-f") { Description = "Overwrite files that exist" };

    public static string AlreadyExists(string path) => $"{path} exists already. Use --force to overwrite it.";
}
