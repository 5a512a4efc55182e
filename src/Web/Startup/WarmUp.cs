using RouteViewer.Core.Analysis;
using RouteViewer.Core.Editing;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Startup;

/// <summary>
/// Draws a piece of the sample ride after start-up, so that the first visitor does not wait for Skia to load, and then reads and
/// analyses it many times. The runtime optimises a method only after some sixty calls, which a quiet site would take weeks to make.
/// </summary>
internal sealed class WarmUp(WarmUpOptions options, FileReader uploads) : BackgroundService
{
#if DEBUG
    /// <summary>A debug build is never optimised.</summary>
    private const int Rounds = 1;
#else
    private const int Rounds = 100;
#endif

    private const int Points = 400;

    /// <summary>The runtime counts calls only once it has met no new method for a tenth of a second, and optimises in the gaps.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(20);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        options.WarmUp ? Task.Run(() => Rehearse(stoppingToken), stoppingToken) : Task.CompletedTask;

    private async Task Rehearse(CancellationToken cancel)
    {
        using var sample = SampleRide.File.Open();
        var piece = Profile.Of(Cutting.Crop(Read(sample), 0, Points));
        foreach (var chart in Chart.For(piece, Units.Metric))
        {
            new ChartPlot(chart, ChartAxis.For(piece, Units.Metric, null)!, piece).ToSvg();
        }

        MemoryStream[] files = [Written(piece, ExportFormat.Gpx), Written(piece, ExportFormat.Tcx)];
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var file in files)
            {
                file.Position = 0;
                var profile = Profile.Of(ActivityCodec.Decode(ActivityCodec.Encode(Read(file))));
                _ = (ActivitySummary.Of(profile), RideBests.Of(profile), MapTrace.Of(profile.Samples.Lines));
            }

            // An upload comes first: it would have to share the optimiser with the rehearsal.
            do
            {
                await Task.Delay(Rest, cancel);
            } while (uploads.IsBusy);
        }
    }

    private static Activity Read(Stream file) =>
        ActivityFiles.Read(file, "sample", new ReadLimits()).OfType<ReadResult.Found>().Single().Activity;

    private static MemoryStream Written(Profile ride, ExportFormat format)
    {
        var file = new MemoryStream();
        format.Write(new Core.Writing.Export(ride), file);
        return file;
    }
}

internal sealed class WarmUpOptions
{
    public bool WarmUp { get; set; } = true;
}
