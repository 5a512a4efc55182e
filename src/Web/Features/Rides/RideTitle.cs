using System.Text.RegularExpressions;
using RouteViewer.Core.Model;
using RouteViewer.Core.Places;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>
/// A ride's name as the pages show it. A name that <see cref="GeneratedName"/> made is stored in English, because JSON and exports
/// give it that way, and is taken apart here to be put together in the reader's language.
/// </summary>
internal static partial class RideTitle
{
    /// <summary>What splitting a ride adds to the name of its second part.</summary>
    public const string SecondPart = " (part 2)";

    public static string Of(string name, TextSource source)
    {
        if (Language.Current == Language.English)
        {
            return name;
        }

        if (name.EndsWith(SecondPart, StringComparison.Ordinal))
        {
            return Tr($"{Of(name[..^SecondPart.Length], source):name} (part 2)");
        }

        if (source != TextSource.Generated || Parts().Match(name) is not { Success: true } parts)
        {
            return name;
        }

        string Part(string group) => parts.Groups[group].Value;
        var outing = AtTimeOfDay(
            Noun(Part("variant").ToLowerInvariant(), Part("sport").ToLowerInvariant()),
            Part("time").ToLowerInvariant()
        );
        return Text.Capitalised(Placed(outing, Part("where"), Part("town"), Part("end")));
    }

    private static string Noun(string variant, string sport) =>
        sport switch
        {
            "route" => Tr("route", "an outing"),
            "waypoints" => Tr("waypoints", "an outing"),
            _ => SportLabels.Noun(
                sport == "activity" ? Sports.Other : sport,
                variant switch
                {
                    "" => null,
                    "virtual" => ActivityVariant.Virtual,
                    "indoor" => ActivityVariant.Indoor,
                    _ => ActivityVariant.Electric,
                }
            ),
        };

    private static string AtTimeOfDay(string outing, string time) =>
        time switch
        {
            "morning" => Tr($"morning {outing}", "a ride's name"),
            "afternoon" => Tr($"afternoon {outing}", "a ride's name"),
            "evening" => Tr($"evening {outing}", "a ride's name"),
            "night" => Tr($"night {outing}", "a ride's name"),
            _ => outing,
        };

    private static string Placed(string outing, string where, string town, string end) =>
        where switch
        {
            "from" when end != "" => Tr($"{outing} from {town} to {end}", "a ride's name"),
            "from" => Tr($"{outing} from {town}", "a ride's name"),
            "to" => Tr($"{outing} to {town} and back", "a ride's name"),
            "near" => Tr($"{outing} near {town}", "a ride's name"),
            "in" => Tr($"{outing} in {town}", "a ride's name"),
            "around" => Tr($"{outing} around {town}", "a ride's name"),
            _ => outing,
        };

    [GeneratedRegex(
        @"\A((?<time>(?i:morning|afternoon|evening|night)) )?((?<variant>(?i:virtual|indoor|electric|e-bike)) )?(?<sport>\S+)"
            + @"( (?<where>from) (?<town>.+?) to (?<end>.+)| (?<where>to) (?<town>.+) and back"
            + @"| (?<where>from|near|in|around) (?<town>.+))?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Parts();
}
