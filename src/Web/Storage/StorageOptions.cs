namespace RouteViewer.Web.Storage;

internal sealed class StorageOptions
{
    public string DataDirectory { get; set; } = "data";

    /// <summary>Empty for SQLite.</summary>
    public string PostgresConnection { get; set; } = "";

    public string SqlitePath => Path.GetFullPath(Path.Combine(DataDirectory, "routeviewer.db"));
}
