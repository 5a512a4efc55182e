namespace RouteViewer.Core.Analysis;

/// <summary>A part of a ride. <c>From</c> and <c>To</c> are the samples nearest to its ends, both inclusive.</summary>
public sealed record Stretch(int From, int To, Totals Totals)
{
    public string? Name { get; init; }
}
