namespace RouteViewer.Harness;

/// <summary>An empty data directory that goes when the test is over.</summary>
public sealed class TestStore : IDisposable
{
    public string Directory { get; } = System.IO.Directory.CreateTempSubdirectory("routeviewer-test-").FullName;

    /// <summary>The command line of a site that keeps its data here and takes its tiles from loopback.</summary>
    public async Task<string[]> Arguments(params string[] settings)
    {
        string[] usual =
        [
            $"DataDirectory={Directory}",
            $"Map:TileUrl={await TileServer.Url}/plain/{{z}}/{{x}}/{{y}}.png",
            $"Map:Layers:CyclOSM:TileUrl={await TileServer.Url}/terrain/{{z}}/{{x}}/{{y}}.png",
            "Limits:UploadsPerMinute=1000000",
            "Limits:SignInsPerMinute=1000000",
        ];
        return [.. usual.Concat(settings).Select(setting => $"--RouteViewer:{setting}")];
    }

    public void Dispose() => System.IO.Directory.Delete(Directory, recursive: true);
}
