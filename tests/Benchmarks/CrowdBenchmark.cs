using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>64 connections open one link for 30 s while uploads go on, against the same bytes as a static file.</summary>
internal static partial class CrowdBenchmark
{
    private const string StaticName = "crowd.bin";

    private static readonly TimeSpan UploadGap = TimeSpan.FromSeconds(1);

    public static async Task Run()
    {
        var file = MadeUp.File(8000, ExportFormat.Gpx);
        using var store = new TestStore();
        string id;
        using (var first = await Product.Serve(store))
        using (
            Rider owner = first.Rider(),
                visitor = first.Rider()
        )
        {
            id = await owner.Add(file);
            AddStaticFile((await visitor.Get($"/a/{id}", ("Accept-Encoding", "br"))).Expect(200).Bytes);
        }

        using var server = await Product.Serve(store);
        await Load($"{server.Url}/{StaticName}", seconds: 5);
        await Load($"{server.Url}/a/{id}", seconds: 10);
        var plain = await Load($"{server.Url}/{StaticName}", seconds: 30);
        var loading = Load($"{server.Url}/a/{id}", seconds: 30);
        var uploads = 0;
        for (; await Task.WhenAny(loading, Task.Delay(UploadGap)) != loading; uploads++)
        {
            using var rider = server.Rider();
            await rider.Add(file);
        }

        var page = await loading;
        Report.AtLeast("requests a second, page / static file", page.Rate / plain.Rate, 0.2, $"{page.Rate:0} / {plain.Rate:0}");
        Report.AtMost("errors", page.Errors + plain.Errors, 0, $"beside {uploads} uploads");
    }

    /// <summary>The server sends only the static files that its manifest lists.</summary>
    private static void AddStaticFile(byte[] bytes)
    {
        File.WriteAllBytes(Path.Combine(Product.Folder, "wwwroot", StaticName), bytes);
        var path = Path.Combine(Product.Folder, "RouteViewer.staticwebassets.endpoints.json");
        var manifest = JsonNode.Parse(File.ReadAllText(path))!;
        var endpoints = manifest["Endpoints"]!.AsArray();
        endpoints.RemoveAll(endpoint => (string?)endpoint!["Route"] == StaticName);
        endpoints.Add(
            JsonNode.Parse(
                $$"""
                {
                  "Route": "{{StaticName}}", "AssetFile": "{{StaticName}}", "Selectors": [], "EndpointProperties": [],
                  "ResponseHeaders": [
                    { "Name": "Content-Length", "Value": "{{bytes.Length}}" }, { "Name": "Content-Type", "Value": "application/octet-stream" },
                    { "Name": "ETag", "Value": "\"crowd\"" }, { "Name": "Last-Modified", "Value": "{{DateTime.UtcNow:R}}" }
                  ]
                }
                """
            )
        );
        File.WriteAllText(path, manifest.ToJsonString());
    }

    private static async Task<(double Rate, double Errors)> Load(string url, int seconds)
    {
        var output = await Product.Run(
            "wrk",
            "--threads=1",
            "--connections=64",
            $"--duration={seconds}s",
            "--timeout=5s",
            "--header=Accept-Encoding: br",
            url
        );
        static double Number(Capture text) => double.Parse(text.Value, CultureInfo.InvariantCulture);
        return (Number(Rate().Match(output).Groups[1]), Errors().Matches(output).Sum(match => Number(match.Groups[1])));
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex Rate();

    [GeneratedRegex(@"(?:connect|read|write|timeout|responses:) (\d+)")]
    private static partial Regex Errors();
}
