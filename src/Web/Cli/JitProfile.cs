using System.Runtime;

namespace RouteViewer.Web.Cli;

/// <summary>
/// The runtime's list of the methods that a command had to compile. The next run compiles them on a second core before they are
/// needed, which saves a short command about a quarter of its time.
/// </summary>
/// <remarks>
/// A damaged list can crash the runtime. So a run moves the list to a name of its own, and moves a new one back only when it ends:
/// no two runs write one file, and a list that causes a crash is gone afterwards.
/// </remarks>
internal sealed class JitProfile(string shared, string own) : IDisposable
{
    private static string CacheFolder =>
        Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen ? chosen
        : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");

    /// <summary>Null for all but the short commands that scripts run for file after file, and for a user with no home folder.</summary>
    public static JitProfile? Start(string[] args)
    {
        if (args is not [("info" or "convert") and var command, ..] || !Path.IsPathRooted(CacheFolder))
        {
            return null;
        }

        var folder = Path.Combine(CacheFolder, "routeviewer");
        var (shared, own) = (Path.Combine(folder, $"{command}.jit"), Path.Combine(folder, Path.GetRandomFileName()));
        IfPossible(() => Directory.CreateDirectory(folder));
        IfPossible(() => File.Move(shared, own, overwrite: true));
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));

        // The runtime has read it, and a run that is killed should leave nothing behind.
        IfPossible(() => File.Delete(own));
        return new JitProfile(shared, own);
    }

    public void Dispose()
    {
        // Ends the recording and writes it.
        ProfileOptimization.StartProfile(null);
        IfPossible(() => File.Move(own, shared, overwrite: true));
    }

    private static void IfPossible(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a list, the command is only slower.
        }
    }
}
