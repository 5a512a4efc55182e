namespace RouteViewer.Core.Model;

/// <summary>One line of a file: a recorded or planned track, or a GPX route.</summary>
public sealed record Track(Samples Samples)
{
    public string? Name { get; init; }
    public string? Description { get; init; }
    public bool IsRoute { get; init; }
    public LineStyle? Style { get; init; }
}
