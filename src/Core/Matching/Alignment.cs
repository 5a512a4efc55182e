namespace RouteViewer.Core.Matching;

/// <summary>Pairs evenly spaced points of one line with spots on another, as many as can be passed in the same order.</summary>
/// <param name="Pairs">The number of a point on the first line, and the metres along the second.</param>
/// <param name="Count">How many points the first line was given.</param>
internal sealed record Alignment(List<(int Point, double Meters)> Pairs, int Count, double StepMeters)
{
    /// <summary>Two receivers on opposite sides of a wide road, each with its error.</summary>
    private const float ReachMeters = 40;

    private const double MinStepMeters = 25;
    private const int MaxPoints = 600;

    public double Share => (double)Pairs.Count / Count;

    /// <param name="goesRound">Whether the second line is a loop, to be joined anywhere. Its metres then go on into a second lap.</param>
    public static Alignment Of(GridLine line, GridLine other, bool goesRound = false)
    {
        var steps = Math.Clamp((int)(line.Meters / MinStepMeters), 1, MaxPoints);

        // The longest rising subsequence, by patience sorting: tails[k] is the chain of k + 1 pairs that ends soonest.
        List<Link> tails = [];
        for (var point = 0; point <= steps; point++)
        {
            var passes = other.Passes(line.At(line.Meters * point / steps), ReachMeters).Select(pass => pass.Meters).ToList();

            // From the far end back, so that no chain takes two passes of one point.
            foreach (var meters in passes.Concat(goesRound ? passes.Select(pass => pass + other.Meters) : []).Distinct().OrderDescending())
            {
                var length = tails.FindLastIndex(tail => tail.Meters <= meters) + 1;
                var link = new Link(point, meters, length == 0 ? null : tails[length - 1]);
                if (length == tails.Count)
                {
                    tails.Add(link);
                }
                else
                {
                    tails[length] = link;
                }
            }
        }

        List<(int, double)> pairs = [];
        for (var link = tails.LastOrDefault(); link is not null; link = link.Before)
        {
            pairs.Add((link.Point, link.Meters));
        }

        pairs.Reverse();
        return new Alignment(pairs, steps + 1, line.Meters / steps);
    }

    private sealed class Link(int point, double meters, Link? before)
    {
        public int Point => point;
        public double Meters => meters;
        public Link? Before => before;
    }
}
