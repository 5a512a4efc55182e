using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using System.Xml;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Hiding;

namespace RouteViewer.Web.Services;

/// <summary>Changes to what an owner can set. What is left out stays; null or empty text clears.</summary>
internal sealed partial class ActivityPatch
{
    public string? Name { get; set => field = value ?? ""; }
    public string? Description { get; set => field = value ?? ""; }
    public string? Author { get; set => field = value ?? ""; }
    public string?[]? Tags { get; set => field = value ?? []; }
    public string? Sport { get; set => field = value ?? ""; }
    public string? LineColor { get; set => field = value ?? ""; }
    public Visibility? Visibility { get; set; }
    public double? HideEndsMeters { get; set => field = value ?? 0; }
    public bool? HideHeartRate { get; set; }
    public bool? HidePower { get; set; }

    /// <summary>A script may send back a whole activity as it got it. Any other field is misspelt, and must not pass for hiding something.</summary>
    [JsonExtensionData, BindNever]
    public Dictionary<string, JsonElement>? Others { get; set; }

    /// <exception cref="RefusedException">A value is not valid.</exception>
    public void ApplyTo(StoredActivity row)
    {
        if (Others?.Keys.Except(typeof(Api.ActivityJson).GetProperties().Select(property => property.Name), StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new RefusedException(StatusCodes.Status400BadRequest, $"An activity has no field \"{unknown}\", so nothing was changed. See /openapi/v1.json for those it has.");
        }

        // The form sends every field, so only a text that differs becomes the owner's.
        if (Name is not null && CleanName(Name) != CleanName(row.Name))
        {
            (row.Name, row.NameSource) = (CleanName(Name) ?? throw RefusedException.Invalid("The name cannot be empty."), TextSource.Owner);
        }

        if (Description is not null && CleanDescription(Description) != CleanDescription(row.Description ?? ""))
        {
            (row.Description, row.DescriptionSource) = (CleanDescription(Description), TextSource.Owner);
        }

        row.Author = Author is null ? row.Author : Line(Author, "author", TextLimits.MaxNameLength);
        row.Tags = Tags is null ? row.Tags : CleanTags(Tags);
        row.Sport = Sport is null ? row.Sport : SportNames.Normalize(Sport) ?? throw RefusedException.Invalid("The sport must be a word such as ride, run or hike.");
        row.LineColor = LineColor is null ? row.LineColor : CleanColor(LineColor);
        row.Visibility = Visibility ?? row.Visibility;
        row.HideEndsMeters = HideEndsMeters switch
        {
            null => row.HideEndsMeters,
            >= 0 and <= VisitorView.MaxEndMeters => (int)Math.Ceiling(HideEndsMeters.Value),
            _ => throw RefusedException.Invalid($"hideEndsMeters must be from 0 to {VisitorView.MaxEndMeters:N0}."),
        };
        row.HideHeartRate = HideHeartRate ?? row.HideHeartRate;
        row.HidePower = HidePower ?? row.HidePower;
    }

    public static List<string> CleanTags(IEnumerable<string?> tags) =>
        tags.SelectMany(tag => (tag ?? "").Split(',')).Select(tag => Line(tag.Trim().TrimStart('#'), "tag", TextLimits.MaxTagLength)).OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase).ToList() is { Count: <= TextLimits.MaxTags } clean
            ? clean
            : throw RefusedException.Invalid($"A ride can have at most {TextLimits.MaxTags} tags.");

    /// <summary>The text on one line; null where nothing is left.</summary>
    public static string? Line(string text, string what, int maxLength) => Clean(text.ReplaceLineEndings(" "), what, maxLength);

    private static string? CleanName(string name) => Line(name, "name", TextLimits.MaxNameLength);

    private static string? CleanDescription(string description) => Clean(description.ReplaceLineEndings("\n"), "description", TextLimits.MaxDescriptionLength);

    private static string? Clean(string text, string what, int maxLength) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value))).Trim() switch
        {
            "" => null,
            var clean when clean.Length <= maxLength => clean,
            _ => throw RefusedException.Invalid($"The {what} can be at most {maxLength:N0} characters long."),
        };

    public static string? CleanColor(string color) =>
        color is "" ? null : HexColor().IsMatch(color) ? color.ToLowerInvariant() : throw RefusedException.Invalid("The line colour must look like #e8590c.");

    [GeneratedRegex(@"\A#[0-9a-fA-F]{6}\z")]
    private static partial Regex HexColor();
}
