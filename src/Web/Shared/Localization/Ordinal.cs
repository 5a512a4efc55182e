namespace RouteViewer.Web.Shared;

/// <summary>An argument that is 1st, 12th or 22nd in English. A translation gets the bare number, and adds its own ending.</summary>
internal readonly record struct Ordinal(int Number)
{
    public override string ToString()
    {
        var ending = (Number % 100, Number % 10) switch
        {
            (>= 11 and <= 13, _) => "th",
            (_, 1) => "st",
            (_, 2) => "nd",
            (_, 3) => "rd",
            _ => "th",
        };
        return Text.Number(Number) + ending;
    }
}
