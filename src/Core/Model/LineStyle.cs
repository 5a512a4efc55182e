namespace RouteViewer.Core.Model;

/// <summary>How a file asks for a line to be drawn. Readers let only valid values in.</summary>
public sealed record LineStyle
{
    /// <summary>Lower-case <c>#rrggbb</c>.</summary>
    public string? Color { get; init; }

    /// <summary>CSS pixels, 1 to 20.</summary>
    public double? WidthPixels { get; init; }

    /// <summary>0.1 to 1.</summary>
    public double? Opacity { get; init; }

    /// <summary><c>butt</c>, <c>round</c> or <c>square</c>.</summary>
    public string? Cap { get; init; }

    /// <summary>Alternating lengths of mark and space, in CSS pixels.</summary>
    public IReadOnlyList<double>? Dashes { get; init; }
}
