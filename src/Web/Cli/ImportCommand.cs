using System.CommandLine;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

/// <summary>Rides that are there already are passed over, so an import that was stopped is finished by running it again.</summary>
internal sealed class ImportCommand : Command
{
    private readonly Argument<string[]> paths = InputPaths.Argument();
    private readonly Option<string> user = new("--user")
    {
        Description = "The account to add them to",
        HelpName = "NAME",
        Required = true,
    };

    public ImportCommand(Instance instance)
        : base("import", "Add files, folders and archives to an account's library")
    {
        Add(paths);
        Add(user);
        SetAction((parsed, cancel) => instance.Use(services => Run(parsed, services, cancel), mustExist: true));
    }

    private async Task<int> Run(ParseResult parsed, IServiceProvider services, CancellationToken cancel)
    {
        var name = parsed.GetRequiredValue(user);
        var owner = await services.GetRequiredService<AccountService>().Named(name)
            ?? throw new CommandException(
                $"There is no account named {name}. "
                    + $"Check the name and the data directory, or make it with \"reset-password {name} --create\"."
            );

        using var terminal = new Terminal(parsed);
        var counts = Enum.GetValues<ImportOutcome>().ToDictionary(outcome => outcome, _ => 0);
        string Tally() =>
            $"{Text.Number(counts[ImportOutcome.Added])} added, {Text.Number(counts[ImportOutcome.Duplicate])} already there, "
            + $"{Text.Number(counts[ImportOutcome.Rejected])} refused";
        await InputPaths.ForEach(parsed.GetRequiredValue(paths), leftOut: null, terminal, async file =>
        {
            await using var scope = services.CreateAsyncScope();

            // The length of the stream, since that of a link's FileInfo is the link's own.
            await using var stream = InputFile.Open(file);
            var incoming = new IncomingFile(IncomingFile.CleanName(file.Name), stream.Length, file.OpenRead);
            await foreach (
                var result in scope
                    .ServiceProvider.GetRequiredService<Importer>()
                    .Import(new ImportJob(Uploader.Known(owner), incoming), cancel)
            )
            {
                counts[result.Outcome]++;
                if (result.Reason is { } reason)
                {
                    terminal.Problem($"{InputFile.PathOf(file, result.File)}: {reason.Text}");
                }

                terminal.Progress(Tally());
            }
        });

        terminal.Say($"{Tally()}.");
        return terminal.ExitCode;
    }
}
