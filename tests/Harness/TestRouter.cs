using System.Diagnostics;
using RouteViewer.Support;

namespace RouteViewer.Harness;

/// <summary>The real Valhalla on a loopback port, started with the documented command when a test first asks for it.</summary>
public static class TestRouter
{
    private const string Announcement = "RouteViewer__Routing__Url=";

    private static readonly Lazy<Task<string>> TownServer = new(() => Start(MakeTown));
    private static readonly Lazy<Task<string>> AndorraServer = new(() =>
        Start(_ => Task.FromResult(Path.Combine(Repository.Corpus!, "maps", "andorra.osm.pbf")))
    );
    private static readonly Lazy<Task<TestSite>> SharedSite = TestSite.UntilExit(async () =>
        await TestSite.Start($"Routing:Url={await Town}", "Routing:RequestsPerMinute=1000000")
    );

    /// <summary>The address of a router that knows <see cref="TestTown"/>.</summary>
    public static Task<string> Town => TownServer.Value;

    /// <summary>The address of a router that knows Andorra. It needs the corpus.</summary>
    public static Task<string> Andorra => AndorraServer.Value;

    /// <summary>As <see cref="TestSite.Shared"/>, with the town's router.</summary>
    public static Task<TestSite> Site => SharedSite.Value;

    /// <summary>Starts another router for the town, which takes heights from a folder of Valhalla's terrain tiles.</summary>
    public static Task<string> TownOn(string terrain) => Start(MakeTown, "--elevation", terrain);

    private static async Task<string> MakeTown(string folder)
    {
        var (xml, extract) = (Path.Combine(folder, "town.osm"), Path.Combine(folder, "town.osm.pbf"));
        await File.WriteAllTextAsync(xml, TestTown.ToXml());
        var program = Programs.OnPath("osmium") ?? throw new InvalidOperationException("Install osmium-tool, which makes the test town.");
        using var osmium = Process.Start(program, ["cat", xml, "--output", extract]);
        await osmium.WaitForExitAsync();
        return extract;
    }

    private static async Task<string> Start(Func<string, Task<string>> extractIn, params string[] options)
    {
        var folder = Directory.CreateTempSubdirectory("routeviewer-router-").FullName;
        string[] arguments = ["run", "router", "--", await extractIn(folder), "--port", "0", "--tiles", folder, .. options];
        var process = Process.Start(
            new ProcessStartInfo("npm", arguments) { WorkingDirectory = Repository.Root, RedirectStandardOutput = true }
        )!;
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            process.Kill(entireProcessTree: true);
            Directory.Delete(folder, recursive: true);
        };

        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split(Announcement) is [_, var url])
            {
                // A pipe that nobody empties would stop the server at its next log line.
                _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                return url;
            }
        }

        throw new InvalidOperationException("The router ended before it listened.");
    }
}
