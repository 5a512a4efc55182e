using System.CommandLine;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

internal sealed class ConvertCommand : Command
{
    private static readonly string Extensions = string.Join(", ", ExportOptions.Extensions.Select(extension => $".{extension}"));

    private readonly Argument<FileInfo> input = InputFile.Argument("IN");
    private readonly Argument<string> output = new("OUT") { Description = $"The file to write: {Extensions}" };
    private readonly ExportOptions export = new();

    public ConvertCommand()
        : base("convert", "Write a file in the format of OUT's extension")
    {
        Add(input);
        Add(output);
        export.AddTo(this);
        SetAction((parsed, cancel) => Task.FromResult(Run(parsed, cancel)));
    }

    private int Run(ParseResult parsed, CancellationToken cancel)
    {
        var path = parsed.GetRequiredValue(output);
        var format = ExportFormat.Named(Path.GetExtension(path))
            ?? throw new CommandException($"The format of {path} is not known. End its name with one of {Extensions}.");
        if (!export.MayWrite(parsed, path))
        {
            throw new CommandException(OutputFile.AlreadyExists(path));
        }

        using var terminal = new Terminal(parsed);
        using var spool = new ActivitySpool();
        var activities = InputFile.Read(parsed.GetRequiredValue(input), terminal, cancel).Select(spool.Keep).ToList();
        if (activities.Count > 0)
        {
            export.Write(parsed, terminal, path, format, activities, Path.GetFileNameWithoutExtension(path));
        }

        return terminal.ExitCode;
    }
}
