using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Counts repairs by kind, so that each kind leaves one notice.</summary>
internal sealed class RepairLog
{
    private readonly OrderedDictionary<MessageTemplate, int> counts = new(ReferenceEqualityComparer.Instance);

    public void Add(MessageTemplate repair, int count = 1)
    {
        if (count > 0)
        {
            counts[repair] = counts.GetValueOrDefault(repair) + count;
        }
    }

    /// <summary>The notices in the order of first occurrence. The log starts afresh.</summary>
    public IReadOnlyList<Notice> TakeNotices()
    {
        List<Notice> notices = [.. counts.Select(entry => entry.Key.ToNotice(entry.Value))];
        counts.Clear();
        return notices;
    }
}
