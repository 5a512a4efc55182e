namespace RouteViewer.Support;

/// <summary>Finds the checkout that the tests were built from, and the optional corpus of real files.</summary>
public static class Repository
{
    public const string NoCorpus = "No corpus of real files: set ROUTEVIEWER_CORPUS to its folder.";

    public static string Root { get; } = FindRoot();

    /// <summary>Other people's recordings with their right answers, which are not part of the project; null where absent.</summary>
    public static string? Corpus { get; } =
        (Environment.GetEnvironmentVariable("ROUTEVIEWER_CORPUS") ?? Path.Combine(Root, "..", "shared", "corpus")) is var folder
        && Directory.Exists(folder)
            ? Path.GetFullPath(folder)
            : null;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "RouteViewer.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
