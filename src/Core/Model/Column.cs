namespace RouteViewer.Core.Model;

/// <summary>One value per sample, NaN where it is missing. The default column is missing everywhere and takes no memory.</summary>
public readonly struct Column
{
    private readonly double[]? values;

    /// <summary>Takes the array over: the caller must not change it afterwards.</summary>
    public Column(double[] values) => this.values = Array.Exists(values, value => !double.IsNaN(value)) ? values : null;

    /// <summary>Whether any sample has a value.</summary>
    public bool HasValues => values is not null;

    /// <summary>Every value, NaN where missing; empty unless <see cref="HasValues"/>.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The value, or NaN where it is missing.</summary>
    public double this[int index] => values is null ? double.NaN : values[index];

    public bool Has(int index) => !double.IsNaN(this[index]);

    /// <summary>The value, or null where it is missing.</summary>
    public double? At(int index) => Has(index) ? this[index] : null;
}
