namespace RouteViewer.Web.Features.Sync;

/// <summary>
/// Remembers since when each new file has been as it is. The file's own time cannot tell, because sync tools set it to that of the
/// original.
/// </summary>
internal sealed class SettlingFiles
{
    private readonly Dictionary<long, Dictionary<InboxFile, DateTimeOffset>> bySource = [];

    /// <summary>The files that an earlier scan, at least <paramref name="settle"/> ago, saw as they are now.</summary>
    public List<InboxFile> Ready(long sourceId, List<InboxFile> files, DateTimeOffset now, TimeSpan settle)
    {
        var before = bySource.GetValueOrDefault(sourceId) ?? [];
        bySource[sourceId] = files.ToDictionary(file => file, file => before.GetValueOrDefault(file, now));
        return files.FindAll(file => before.TryGetValue(file, out var since) && now - since >= settle);
    }
}
