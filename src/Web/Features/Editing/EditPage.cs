using RouteViewer.Core.Analysis;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Editing;

/// <param name="Key">The tool's name in the address, and in the name of its view: Views/Tools/_Key.cshtml.</param>
internal sealed record EditTool(string Key, string Label, string Icon);

/// <summary>A number that the page shows in the reader's unit and sends in the API's.</summary>
/// <param name="Scale">How many of the API's units make one of the shown unit.</param>
internal sealed record EditField(string Name, string Label, double Scale = 1, string? Placeholder = null);

/// <summary>What the edit page needs beside the map and the charts.</summary>
internal sealed record EditPage(
    ActivityPage Stage,
    string? WantedTool,
    IReadOnlyList<PastEdit> History,
    IReadOnlyList<ActivityDetails> MergeCandidates
)
{
    public Profile Profile => Stage.Profile;

    /// <summary>The tools that apply to this ride.</summary>
    public IReadOnlyList<EditTool> Tools =>
        field ??= [
            .. new (EditTool Tool, bool Offered)[]
            {
                (new("Crop", "Crop", "crop"), Stage.Axis is not null),
                (new("Cut", "Cut out", "scissors"), Stage.Axis is not null),
                (new("Split", "Split", "split"), Stage.Axis is not null),
                (new("Merge", "Merge", "merge"), true),
                (new("Laps", "Laps", "flag"), Stage.Axis is not null),
                (new("Point", "Point", "map-pin"), Profile.Count > 0),
                (new("Times", "Times", "clock"), Profile.Totals.StartTime is not null),
                (new("Heights", "Heights", "mountain"), Profile.Samples.Latitude.HasValues),
                (new("Reverse", "Reverse", "arrow-left-right"), Profile.Count > 1),
            }
                .Where(choice => choice.Offered)
                .Select(choice => choice.Tool),
        ];

    public EditTool Tool => Tools.FirstOrDefault(tool => tool.Key.Equals(WantedTool, StringComparison.OrdinalIgnoreCase)) ?? Tools[0];

    /// <summary>A field for a position along the charts' axis.</summary>
    /// <param name="role">"from", "to" or "at".</param>
    public EditField Place(string role, string? placeholder = null) =>
        Stage.Axis?.Key == ChartAxis.Time
            ? new($"{role}Seconds", $"{Text.Capitalised(role)} (minutes)", 60, placeholder)
            : new($"{role}Meters", $"{Text.Capitalised(role)} ({Stage.Units.DistanceUnit})", Stage.Units.DistanceMeters, placeholder);
}
