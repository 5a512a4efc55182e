namespace RouteViewer.Web.Shared;

/// <summary>
/// The colours of several numbered rides on one map. Each reads on a map and under white text. <c>map.css</c> has them too, as
/// <c>.line-color-0</c> and so on.
/// </summary>
internal static class LineColors
{
    private static readonly string[] All = ["#d31d5c", "#1c64e0", "#237a35", "#c2410c", "#7c3aed", "#0b7285"];

    /// <param name="number">From 1.</param>
    public static int IndexOf(int number) => (number - 1) % All.Length;

    public static string Of(int number) => All[IndexOf(number)];
}
