using System.CommandLine;
using System.Globalization;
using RouteViewer.Core.Model;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

internal sealed class SplitCommand : Command
{
    private const string ByActivity = "activity";

    /// <summary>How each way to split spells a start time in UTC. Activities with the same spelling share a file.</summary>
    private static readonly Dictionary<string, Func<DateTime, FormattableString>> Periods = new()
    {
        [ByActivity] = start => $"{start:yyyy-MM-dd-HHmmss}",
        ["day"] = start => $"{start:yyyy-MM-dd}",
        ["week"] = start => $"{ISOWeek.GetYear(start)}-W{ISOWeek.GetWeekOfYear(start):00}",
        ["month"] = start => $"{start:yyyy-MM}",
    };

    private readonly Argument<FileInfo> file = InputFile.Argument("FILE");
    private readonly Option<DirectoryInfo> folder = new("--out", "-o")
    {
        Description = "The folder to write to; made if missing",
        HelpName = "DIR",
        Required = true,
    };
    private readonly Option<string> format = new("--format")
    {
        Description = "The format to write",
        DefaultValueFactory = _ => ExportFormat.Tcx.Extension,
    };
    private readonly Option<string> period = new("--by") { Description = "What each file holds", DefaultValueFactory = _ => ByActivity };
    private readonly ExportOptions export = new();

    public SplitCommand()
        : base("split", "Split a history export into files named by date and sport")
    {
        Add(file);
        Add(folder);
        Add(format.AcceptOnlyFromAmong(ExportOptions.Extensions));
        Add(period.AcceptOnlyFromAmong([.. Periods.Keys]));
        export.AddTo(this);
        SetAction((parsed, cancel) => Task.FromResult(Run(parsed, cancel)));
    }

    private int Run(ParseResult parsed, CancellationToken cancel)
    {
        using var terminal = new Terminal(parsed);
        using var spool = new ActivitySpool();
        var (by, target, chosen) = (
            parsed.GetRequiredValue(period),
            parsed.GetRequiredValue(folder),
            ExportFormat.Named(parsed.GetRequiredValue(format))!
        );
        var activities = InputFile.Read(parsed.GetRequiredValue(file), terminal, cancel);
        var written = 0;
        foreach (var (stem, content) in by == ByActivity ? OneEach(activities) : Gathered(activities, by, spool))
        {
            cancel.ThrowIfCancellationRequested();
            var path = Path.Combine(target.ToString(), ExportNames.For(stem, chosen));
            if (export.MayWrite(parsed, path))
            {
                export.Write(parsed, terminal, path, chosen, content, stem);
                written++;
            }
            else
            {
                terminal.Problem(OutputFile.AlreadyExists(path));
            }
        }

        terminal.Say($"Wrote {Text.Count(written, "file")} to {target}.");
        return terminal.ExitCode;
    }

    /// <summary>Gives each activity as soon as it is read. Activities that would share a file name are numbered.</summary>
    private static IEnumerable<(string Stem, List<Func<Activity>> Content)> OneEach(IEnumerable<Activity> activities)
    {
        Dictionary<string, int> uses = [];
        foreach (var activity in activities)
        {
            var stem = Stem(StartOf(activity), ByActivity, activity.Sport);
            var use = uses[stem] = uses.GetValueOrDefault(stem) + 1;
            yield return (use == 1 ? stem : $"{stem}-{use}", [() => activity]);
        }
    }

    /// <summary>A history need not be in order, so a period is complete only when all of it has been read.</summary>
    private static IEnumerable<(string Stem, List<Func<Activity>> Content)> Gathered(
        IEnumerable<Activity> activities,
        string by,
        ActivitySpool spool
    ) =>
        activities
            .Select(activity => (Start: StartOf(activity), activity.Sport, Load: spool.Keep(activity)))
            .OrderBy(kept => kept.Start)
            .GroupBy(kept => Stem(kept.Start, by, sport: null))
            .Select(group =>
                (
                    group.DistinctBy(kept => kept.Sport).Count() == 1 ? $"{group.Key}-{group.First().Sport}" : $"{group.Key}-mixed",
                    group.Select(kept => kept.Load).ToList()
                )
            );

    private static string Stem(DateTime? start, string by, string? sport) =>
        (start is { } known ? FormattableString.Invariant(Periods[by](known)) : "undated") + (sport is null ? "" : $"-{sport}");

    private static DateTime? StartOf(Activity activity)
    {
        var times = activity.MeasuredSamples().Time.Values;
        var first = times.IndexOfAnyExcept(double.NaN);
        return activity.Kind == ActivityKind.Recorded && first >= 0 ? UnixTime.ToInstant(times[first]).UtcDateTime : null;
    }
}
