using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>A kind of repair and how it is put to the rider. The codes are part of the API.</summary>
/// <param name="One">The message for one occurrence, or for any number where <paramref name="Many"/> is null.</param>
/// <param name="Many">What follows the number of occurrences.</param>
internal sealed record Repair(string Code, string One, string? Many = null)
{
    public static readonly Repair CutOff = new("cut-off", "The file ends early. Everything up to that point is shown.");
    public static readonly Repair Damaged = new("damaged", "Part of the file is damaged and could not be read, so some of the activity may be missing.");
    public static readonly Repair BadChecksum = new("bad-checksum", "The file's checksum does not match its content, so some values may be wrong.");
    public static readonly Repair NeverClosed = new("never-closed", "The device did not finish the file, so the totals are worked out from the points.");
    public static readonly Repair GuessedEncoding = new(
        "guessed-encoding", "The file does not name its text encoding correctly. It was read as Western European, so some letters may be wrong.");

    public static readonly Repair ImpossibleValues = new("impossible-values", "1 impossible value was left out.", "impossible values were left out.");
    public static readonly Repair SensorDropouts = new(
        "sensor-dropouts", "1 reading was taken while a sensor had no signal and was left out.", "readings were taken while a sensor had no signal and were left out.");

    public static readonly Repair NoTimeZone = new("no-time-zone", "The times in the file name no time zone and were taken as UTC.");
    public static readonly Repair AmbiguousDate = new(
        "ambiguous-date", "The dates are written like 01/02/2024, which was taken as January 2. If the day comes first, the date shown is wrong.");

    public static readonly Repair UnreadableTimes = new(
        "unreadable-times", "1 time is not written like 2024-06-01T08:00:00Z and was left out.", "times are not written like 2024-06-01T08:00:00Z and were left out.");

    public static readonly Repair WrongTimes = new("wrong-times", "1 point had a time that cannot be right, which was ignored.", "points had times that cannot be right, which were ignored.");
    public static readonly Repair MissingTimes = new("missing-times", "1 point has no time of its own.", "points have no time of their own.");
    public static readonly Repair UnusableTimes = new("unusable-times", "The times in the file cannot be real, so it is shown as a planned route.");
    public static readonly Repair ClockNotSet = new("clock-not-set", "The device's clock was not set. Durations are right, but the date is not.");
    public static readonly Repair ClockJump = new(
        "clock-jump", "The device's clock or date jumped. The time of 1 point was moved to fit the rest.", "points were recorded with a wrong clock or date. Their times were moved to fit the rest.");

    public static readonly Repair Reordered = new("reordered", "Parts of the recording were out of order and were sorted by time.");
    public static readonly Repair Duplicates = new("duplicates", "1 point was written twice and counts once.", "points were written twice and count once.");
    public static readonly Repair NoFix = new("no-fix", "1 point had no GPS fix and was left off the map.", "points had no GPS fix and were left off the map.");
    public static readonly Repair PositionSpikes = new(
        "position-spikes", "1 GPS position lay far off the route and was left out.", "GPS positions lay far off the route and were left out.");

    public static readonly Repair PositionJumps = new(
        "position-jumps", "1 jump in position is too fast to have been travelled and adds no distance.", "jumps in position are too fast to have been travelled and add no distance.");

    public static readonly Repair HeightSpikes = new("height-spikes", "1 height lay far from those around it and was left out.", "heights lay far from those around them and were left out.");
    public static readonly Repair DistanceCounter = new("distance-counter", "The device's distance counter restarted or jumped, and was joined up.");

    public Notice ToNotice(int count) => new(Code, count == 1 || Many is null ? One : $"{count:N0} {Many}");
}
