using System.Text;

namespace RouteViewer.Benchmarks;

/// <summary>How soon a file past each default limit is refused, by a server with a heap of 1 GiB.</summary>
internal static class RefusalBenchmark
{
    public static async Task Run()
    {
        var blank = Repeated("<gpx>", "<a/>", 50_000_000);
        (string What, byte[] File)[] files =
        [
            ("DTD", Repeated("""<!DOCTYPE gpx [<!ENTITY a "aaaa">]><gpx><name>""", "&a;", 1000)),
            ("nesting", Repeated("<gpx>", "<extensions>", 1_000_000)),
            ("long text", Repeated("<gpx><name>", "0123456789", 5_000_000)),
            ("points", Repeated("<gpx><trk><trkseg>", """<trkpt lat="47.1234" lon="8.1234"/>""", 2_000_001)),
            ("waypoints", Repeated("<gpx>", """<wpt lat="47" lon="8"/>""", 20_001)),
            ("gzip ratio", Packing.Gzip(blank)),
            ("zip ratio", Packing.Zip(("a.gpx", blank))),
            ("archive depth", Packing.Gzip(Packing.Gzip(Packing.Gzip(Packing.Gzip(TestFile.Spin().Bytes))))),
            ("archive entries", Packing.Zip(Enumerable.Range(0, 50_001).Select(i => ($"{i}.gpx", Array.Empty<byte>())))),
        ];
        using var store = new TestStore();
        using var server = await Product.Serve(store, command => command.Environment["DOTNET_GCHeapHardLimit"] = "0x40000000");
        using var rider = server.Rider();
        await rider.Add(TestFile.Spin());
        foreach (var (day, (what, file)) in files.Index())
        {
            Answer answer = null!;
            var worked = server.Process.TotalProcessorTime;
            var time = await Report.Milliseconds(async () => answer = await rider.Upload(new TestFile("upload", file)));
            worked = server.Process.TotalProcessorTime - worked;
            Report.AtMost(
                $"{what}, seconds",
                time / 1000,
                2,
                $"{worked.TotalSeconds:0.00} s of processor time. {answer.Expect(answer.Status == 413 ? 413 : 422).Detail}"
            );
            await rider.Add(TestFile.Spin(day + 1));
        }
    }

    private static byte[] Repeated(string start, string part, int count) =>
        Encoding.UTF8.GetBytes(new StringBuilder(start).Insert(start.Length, part, count).ToString());
}
