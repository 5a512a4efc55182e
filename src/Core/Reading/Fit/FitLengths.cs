using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Fit;

/// <summary>The lengths of a pool swim. A watch counts them apart from its records, and only they tell swimming from resting.</summary>
internal sealed class FitLengths(LimitCounter limitCounter)
{
    private const int Active = 1;

    private readonly List<(double Start, double End)> swum = [];

    public void Add(FitMessage length)
    {
        limitCounter.CountPart();
        if (length.Number(12) is Active && length.TimeIn(2) is { } start && length.Number(3) / 1000 is > 0 and { } seconds)
        {
            swum.Add((start, start + seconds));
        }
    }

    /// <summary>Gives a session's samples a distance that grows evenly through each of its lengths and stands still between them.</summary>
    public Samples ApplyTo(Samples samples, FitSession? session)
    {
        if (session is not { Start: { } began, Totals.DistanceMeters: > 0 and var total } || samples.Latitude.HasValues)
        {
            return samples;
        }

        var lengths = swum.Where(length => length.End > began && !(length.Start > began + session.ElapsedSeconds)).Order().ToList();

        // With a record only at each turn, the rests have no records to stand still in.
        if (lengths.Count == 0 || samples.Count < 3 * lengths.Count)
        {
            return samples;
        }

        var along = new double[samples.Count];
        var done = 0;
        for (var i = 0; i < along.Length; i++)
        {
            while (done < lengths.Count && samples.Time[i] >= lengths[done].End)
            {
                done++;
            }

            var (start, end) = lengths[Math.Min(done, lengths.Count - 1)];
            var share = done == lengths.Count ? 0 : Math.Max(0, (samples.Time[i] - start) / (end - start));
            along[i] = (done + share) * total / lengths.Count;
        }

        return samples.With(Channel.Distance, new Column(along)).With(Channel.Speed, default);
    }
}
