using Microsoft.Extensions.Configuration.Json;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Startup;

internal static class WorkingDirectorySettings
{
    /// <summary>
    /// Reads appsettings.json of the working directory, since an upgrade replaces the one beside the program.
    /// It counts for more than that one, and for less than the environment and the command line.
    /// </summary>
    public static void AddWorkingDirectorySettings(this ConfigurationManager configuration)
    {
        var path = Path.GetFullPath("appsettings.json");
        if (!File.Exists(path) || path == Path.Combine(AppContext.BaseDirectory, "appsettings.json"))
        {
            return;
        }

        var file = new JsonConfigurationSource { Path = path };
        file.ResolveFileProvider();
        try
        {
            configuration.Sources.Insert(
                configuration.Sources.ToList().FindLastIndex(source => source is JsonConfigurationSource) + 1,
                file
            );
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new SetupException($"The settings in {path} cannot be read: {error.GetBaseException().Message}");
        }
    }
}
