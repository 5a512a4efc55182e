namespace RouteViewer.Harness;

public static class Programs
{
    /// <summary>The path of the first of these programs that is installed.</summary>
    public static string? OnPath(params string[] names) =>
        names
            .SelectMany(name =>
                (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name))
            )
            .FirstOrDefault(File.Exists);
}
