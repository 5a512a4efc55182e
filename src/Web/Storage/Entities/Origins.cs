namespace RouteViewer.Web.Storage;

/// <summary>
/// Which parts of which added rides a ride's points come from. Two rides with origins that overlap hold the same stretch. An origin is
/// a path: "12" is all of the ride that was added as 12, and "12/15:a" the first side of the split that made ride 15 of it.
/// </summary>
/// <param name="Text">The paths, with spaces between them. This is stored.</param>
internal readonly record struct Origins(string Text)
{
    private const int MaxPathLength = 500;

    /// <summary>Orders rides so that those that hold more come first.</summary>
    public (int, int, int) Rank =>
        (-Paths.DistinctBy(path => path.Split('/')[0]).Count(), Paths.Max(path => path.Count('/')), -Paths.Length);

    public int Count => Paths.Length;

    /// <summary>Whether a text from a zip of everything could be one that a site wrote.</summary>
    public bool IsSound => Paths.All(path => path.Length is > 0 and <= MaxPathLength && path.All(c => c is > ' ' and <= '~'));

    private string[] Paths => Text.Split(' ');

    public static Origins Of(StoredActivity ride) => new(ride.OriginsText ?? $"{ride.Id}");

    /// <summary>For a ride that shares nothing with any other from this revision on.</summary>
    public static Origins Unrelated(StoredActivity ride) => new($"{ride.Id}.{ride.Revision}");

    public Origins Side(long split, string side) => new(string.Join(' ', Paths.Select(path => $"{path}/{split}:{side}")));

    /// <summary>Another site's keys mean other rides here, so each is prefixed with the key here of a ride that has moved.</summary>
    public Origins MovedWith(long key) => new(string.Join(' ', Paths.Select(path => $"{key}-{path.Replace("/", $"/{key}-")}")));

    public Origins With(Origins other) => new(string.Join(' ', Paths.Union(other.Paths)));

    /// <summary>Null where nothing is left.</summary>
    public Origins? Without(Origins other) =>
        string.Join(' ', Paths.Where(path => !other.Cover(new Origins(path)))) is { Length: > 0 } rest ? new(rest) : null;

    /// <summary>Whether these hold all that the others do.</summary>
    public bool Cover(Origins other)
    {
        var own = Paths;
        return other.Paths.All(path => own.Any(whole => $"{path}/".StartsWith($"{whole}/", StringComparison.Ordinal)));
    }

    public bool Overlap(Origins other) => Paths.Any(one => other.Paths.Any(another => Overlap(one.Split('/'), another.Split('/'))));

    /// <summary>The sides of two different splits of one ride are taken to overlap, since where each was made is not kept.</summary>
    private static bool Overlap(string[] one, string[] other)
    {
        var fork = one.Zip(other).TakeWhile(steps => steps.First == steps.Second).Count();
        return fork > 0 && (fork == Math.Min(one.Length, other.Length) || one[fork].Split(':')[0] != other[fork].Split(':')[0]);
    }
}
