namespace RouteViewer.Core.Model;

/// <summary>
/// How long an activity's texts may be, in UTF-16 code units. Longer text from a file is cut; longer text from a person is refused.
/// </summary>
public static class TextLimits
{
    public const int MaxNameLength = 200;
    public const int MaxDescriptionLength = 10_000;
    public const int MaxTagLength = 60;
    public const int MaxTags = 50;
}
