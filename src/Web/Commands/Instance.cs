using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Commands;

/// <summary>Gives a command the site's services and database, with the settings that serving would use, without serving.</summary>
/// <param name="settings">Arguments such as <c>--RouteViewer:DataDirectory=/srv/rides</c>.</param>
internal sealed class Instance(string[] settings)
{
    public static bool IsSetting(string argument) => argument.StartsWith($"--{Settings.Section}:", StringComparison.OrdinalIgnoreCase) && argument.Contains('=');

    /// <returns>The exit code that the work gives.</returns>
    public async Task<int> Use(Func<IServiceProvider, Task<int>> work, bool withDatabase = true)
    {
        await using var app = Site.Build(settings, builder => builder.Logging.ClearProviders());
        if (withDatabase)
        {
            await Database.Prepare(app.Services);
        }

        await using var scope = app.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider);
    }
}
