using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

internal sealed record VisibilityChoice(Visibility Value, string Icon, string Label, string Meaning)
{
    public static IReadOnlyList<VisibilityChoice> All =>
        [
            new(Visibility.Private, "lock", Tr("Only you"), Tr("The link opens for nobody else.")),
            new(Visibility.Link, "link", Tr("Anyone with the link"), Tr("It is not listed, and search engines are told to keep out.")),
            new(
                Visibility.Public,
                "globe",
                Tr("Everyone"),
                Tr("It is listed under Explore, and search engines may find it if you have an account.")
            ),
        ];

    public static string NameOf(Visibility visibility) =>
        visibility switch
        {
            Visibility.Private => Tr("Private"),
            Visibility.Public => Tr("Public"),
            _ => Tr("Link"),
        };
}
