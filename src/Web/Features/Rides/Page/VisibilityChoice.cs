using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

internal sealed record VisibilityChoice(Visibility Value, string Icon, string Label, string Meaning)
{
    public static IReadOnlyList<VisibilityChoice> All { get; } =
    [
        new(Visibility.Private, "lock", "Only you", "The link opens for nobody else."),
        new(Visibility.Link, "link", "Anyone with the link", "It is not listed, and search engines are told to keep out."),
        new(Visibility.Public, "globe", "Everyone", "It is listed under Explore, and search engines may find it if you have an account."),
    ];
}
