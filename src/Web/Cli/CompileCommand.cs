using System.CommandLine;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Catalogue;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Elevation;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Cli;

internal sealed class CompileCommand : Command
{
    private readonly Argument<string[]> paths = InputPaths.Argument();
    private readonly Option<string> folder = new("--out", "-o")
    {
        Description = "The folder to write walks.json and gpx/ to; made if missing",
        HelpName = "DIR",
        Required = true,
    };
    private readonly Option<string> baseUrl = new("--base-url")
    {
        Description = "Where that folder will be served, to make each filename a whole address",
        HelpName = "URL",
    };
    private readonly Option<bool> force = OutputFile.ForceOption();

    public CompileCommand(Instance instance)
        : base("compile", "Make a catalogue of routes: walks.json, and a GPX file for each")
    {
        Add(paths);
        Add(folder);
        Add(baseUrl);
        Add(force);
        SetAction(
            (parsed, cancel) =>
                instance.Use(
                    services =>
                        Run(
                            parsed,
                            services.GetRequiredService<ElevationService>(),
                            services.GetRequiredService<ElevationOptions>(),
                            cancel
                        ),
                    withDatabase: false
                )
        );
    }

    private async Task<int> Run(ParseResult parsed, ElevationService elevation, ElevationOptions options, CancellationToken cancel)
    {
        using var terminal = new Terminal(parsed);
        var (inputs, target) = (parsed.GetRequiredValue(paths), parsed.GetRequiredValue(folder));
        var catalogue = new CatalogueFolder(target, parsed.GetValue(baseUrl), parsed.GetValue(force), terminal);
        catalogue.EnsureApartFrom(inputs);
        if (options is { Directory: not "", DownloadUrl: "" } && !Directory.Exists(options.Directory))
        {
            terminal.Warn($"There is no folder of terrain tiles at {options.Directory}, so every route keeps its own heights.");
        }

        await InputPaths.ForEach(inputs, leftOut: target, terminal, async file =>
        {
            foreach (var found in InputFile.Found(file, terminal, cancel))
            {
                await Add(found, InputFile.PathOf(file, found.File), catalogue, elevation, terminal, cancel);
            }
        });

        if (catalogue.Finish())
        {
            terminal.Say($"Compiled {Text.Count(catalogue.Count, "route")} into {target}.");
        }

        return terminal.ExitCode;
    }

    private static async Task Add(
        ReadResult.Found found,
        string source,
        CatalogueFolder catalogue,
        ElevationService elevation,
        Terminal terminal,
        CancellationToken cancel
    )
    {
        void Warn(string warning) => terminal.Warn($"{source}: {warning}");
        var route = Profile.Of(await elevation.Replace(found.Activity, Warn, cancel) ?? found.Activity);
        if (WalkShape.Of(route) is not { } shape)
        {
            terminal.Problem($"{source}: It has no line of two points or more, so it is left out.");
            return;
        }

        (bool IsMissing, string Warning)[] needs =
        [
            (found.IsUnnamed, $"It has no name, so it is listed as “{found.Activity.Name}”."),
            (found.Activity.Description is null, "It has no description."),
            (
                shape.Ascent is null,
                "It has no heights, and there is no terrain tile for it. Set Elevation:Directory or Elevation:DownloadUrl."
            ),
        ];
        if (catalogue.Add(source, route, shape, cancel))
        {
            needs.Where(need => need.IsMissing).ToList().ForEach(need => Warn(need.Warning));
        }
    }
}
