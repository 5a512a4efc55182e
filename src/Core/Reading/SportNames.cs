using System.Collections.Frozen;
using System.Text.RegularExpressions;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>Turns what devices and services call a sport, in several languages, into one lower-case word.</summary>
public static partial class SportNames
{
    /// <summary>Longer text is a sentence or an identifier, not a sport.</summary>
    private const int MaxWordLength = 30;

    private const int MaxTextLength = 100;

    private static readonly FrozenDictionary<string, string> SportOfWord = new (string Sport, string Words)[]
    {
        (
            Sports.Ride,
            "ride riding bike biking bicycle bicycling cycle cycling ebike ebiking ebikeride virtualride mtb mountainbike "
                + "mountainbiking roadbike racebike "
                + "cyclocross handcycle velomobile spinning radfahrt radfahren rennrad fahrrad vélo velo vtt cyclisme bicicleta "
                + "ciclismo bici pedalada "
                + "fietsrit fietsen rit cykling cykeltur sykkeltur sykling pyöräily rowerze kolarstwo велосипед велозаезд заезд ライド "
                + "サイクリング 骑行 騎乘 라이딩"
        ),
        (
            Sports.Run,
            "run running marathon parkrun jog jogging trailrun virtualrun treadmill lauf laufen traillauf carrera correr corsa corrida "
                + "hardlopen hardloopsessie "
                + "löpning løb løping juoksu bieg bieganie бег забег ランニング 跑步 달리기"
        ),
        (
            Sports.Walk,
            "walk walking spaziergang gehen marche caminata caminar camminata caminhada wandeling wandelen promenad spacer ходьба "
                + "ウォーキング 步行 걷기"
        ),
        (
            Sports.Hike,
            "hike hiking trekking hillwalking wandern wanderung randonnée senderismo escursione escursionismo trilha vandring wędrówka "
                + "хайкинг поход ハイキング 徒步"
        ),
        (
            Sports.Swim,
            "swim swimming schwimmen natation natación nuoto nuotata natação zwemmen simning pływanie плавание заплыв 水泳 スイム 游泳 수영"
        ),
        ("ski", "ski skiing skifahren langlauf skitour esquí sci"),
        ("snowboard", "snowboard snowboarding"),
        ("skate", "skate skating"),
        ("row", "row rowing rudern aviron"),
        ("paddle", "paddle paddling paddleboarding kayak kayaking canoe canoeing"),
        ("sail", "sail sailing"),
        ("drive", "drive driving car automotive"),
    }
        .SelectMany(entry => entry.Words.Split(' ').Select(word => KeyValuePair.Create(word, entry.Sport)))
        .ToFrozenDictionary();

    /// <summary>Phrases whose words, taken one by one, would name the wrong sport or none.</summary>
    private static readonly FrozenDictionary<string, string> SportOfPhrase = new Dictionary<string, string>
    {
        ["courseàpied"] = Sports.Run,
        ["horseriding"] = "horse",
        ["horsebackriding"] = "horse",
        ["motorcycle"] = "motorcycle",
        ["motorcycling"] = "motorcycle",
        ["motorbike"] = "motorcycle",
    }.ToFrozenDictionary();

    private static readonly FrozenSet<string> Meaningless =
    [
        "generic",
        "unknown",
        "undefined",
        "unspecified",
        "none",
        "null",
        "all",
        "default",
    ];

    /// <summary>"Biking", "cycling", "VirtualRide" and "Radfahrt" are all "ride". Text that names no sport gives null.</summary>
    public static string? Normalize(string? text)
    {
        var words = WordsOf(text);
        var joined = string.Concat(words);
        return Lookup(words) ?? (joined.Length is > 0 and <= MaxWordLength && !Meaningless.Contains(joined) ? joined : null);
    }

    /// <summary>Only a sport in the table, for a field that often holds something else.</summary>
    internal static string? Recognise(string? text) => Lookup(WordsOf(text));

    private static string[] WordsOf(string? text) =>
        text is null || text.Length > MaxTextLength ? [] : [.. Word().Matches(text).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>From the last word back, because that is the noun: a "ski run" is rare, a "trail run" is not.</summary>
    private static string? Lookup(string[] words) =>
        SportOfPhrase.GetValueOrDefault(string.Concat(words))
        ?? words.Prepend(string.Concat(words)).Reverse().Select(SportOfWord.GetValueOrDefault).FirstOrDefault(sport => sport is not null);

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}]+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();
}
