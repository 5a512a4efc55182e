using RouteViewer.Core.Analysis;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Services;

namespace RouteViewer.Web.Charts;

/// <summary>Reads and draws the sample ride at start-up, so that the first visitor does not wait for Skia to load.</summary>
internal sealed class ChartWarmUp : BackgroundService
{
    /// <summary>Compiled code belongs to the process, however many sites it runs.</summary>
    private static readonly Lazy<Task> Once = new(() => Task.Run(Draw));

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Once.Value.WaitAsync(stoppingToken);

    private static void Draw()
    {
        using var file = SampleRide.File.Open();
        foreach (var found in ActivityFiles.Read(file, SampleRide.File.Name, new ReadLimits(), CancellationToken.None).OfType<ReadResult.Found>())
        {
            var profile = Profile.Of(ActivityCodec.Decode(ActivityCodec.Encode(found.Activity)));
            foreach (var chart in Chart.For(profile, Units.Metric))
            {
                ChartSvg.Inline(chart, ChartAxis.For(profile, Units.Metric, null)!, profile);
            }
        }
    }
}
