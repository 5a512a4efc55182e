using System.Text.Json.Serialization;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>An oEmbed 1.0 answer of the type "rich".</summary>
internal sealed record OEmbedJson(
    string Title,
    string Html,
    int Width,
    int Height,
    [property: JsonPropertyName("provider_url")] string ProviderUrl
)
{
    private const int UsualWidth = 800;

    public string Version { get; } = "1.0";
    public string Type { get; } = "rich";

    [JsonPropertyName("provider_name")]
    public string ProviderName { get; } = "RouteViewer";

    [JsonPropertyName("thumbnail_url"), JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ThumbnailUrl { get; init; }

    [JsonPropertyName("thumbnail_width"), JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? ThumbnailWidth => ThumbnailUrl is null ? null : PreviewPicture.Width;

    [JsonPropertyName("thumbnail_height"), JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? ThumbnailHeight => ThumbnailUrl is null ? null : PreviewPicture.Height;

    /// <summary>The limits hold for the thumbnail too, so it is left out where it would be larger.</summary>
    public static OEmbedJson Of(SharedPage page, string? format, int? maxWidth, int? maxHeight)
    {
        if (format is not (null or "json"))
        {
            throw new ProblemException(ProblemKind.NotSupported, Tr("The only format is json."));
        }

        var (width, height) = (
            Math.Clamp(maxWidth ?? UsualWidth, 1, UsualWidth),
            Math.Clamp(maxHeight ?? SharedPage.EmbedHeight, 1, SharedPage.EmbedHeight)
        );
        return new OEmbedJson(page.Name, page.EmbedCode($"{width}", height), width, height, page.Links.Root)
        {
            ThumbnailUrl = maxWidth < PreviewPicture.Width || maxHeight < PreviewPicture.Height ? null : page.Links.Root + page.PreviewPath,
        };
    }
}
