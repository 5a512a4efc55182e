namespace RouteViewer.Web.Features.Admin;

/// <summary>A ride or a tour, by its primary key, which gives no secret link away.</summary>
internal readonly record struct PageKey(long Number, bool IsTour = false)
{
    /// <summary>Also the name of the form field that carries <see cref="Number"/>.</summary>
    public string Noun => IsTour ? "tour" : "ride";

    public long? Ride => IsTour ? null : Number;
    public long? Tour => IsTour ? Number : null;

    public string Label => IsTour ? Tr($"Tour {Number}") : Tr($"Ride {Number}");

    public static PageKey Of(long? ride, long? tour) => tour is { } number ? new(number, IsTour: true) : new(ride ?? 0);

    public string PathFor(string publicId) => $"/{(IsTour ? "t" : "a")}/{publicId}";

    public override string ToString() => $"{Noun} {Number}";
}
