using System.IO.Compression;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Storage;

/// <summary>
/// Turns an activity into one blob and back, without loss. The first byte is the format version; the rest is Brotli of
/// a JSON header and then each track's columns (see <see cref="ColumnCodec"/>). Every version ever written must stay readable.
/// </summary>
internal static class ActivityCodec
{
    private const byte Version = 1;
    private const int BrotliQuality = 2;

    public static byte[] Encode(Activity activity)
    {
        var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        var tracks = activity
            .Tracks.Select(track => new TrackHeader(
                track.Name,
                track.Description,
                track.IsRoute,
                track.Style,
                track.Samples.Count,
                track.Samples.SegmentStarts,
                [.. Enum.GetValues<Channel>().Where(channel => track.Samples[channel].HasValues)]
            ))
            .ToList();
        writer.Write(StoredJson.Write(new Header(activity with { Tracks = [] }, tracks)));
        foreach (var (track, header) in activity.Tracks.Zip(tracks))
        {
            foreach (var channel in header.Channels)
            {
                ColumnCodec.Write(writer, track.Samples[channel].Values);
            }
        }

        var packed = new MemoryStream();
        packed.WriteByte(Version);
        using (var brotli = new BrotliStream(packed, new BrotliCompressionOptions { Quality = BrotliQuality }))
        {
            plain.WriteTo(brotli);
        }

        return packed.ToArray();
    }

    public static Activity Decode(byte[] data)
    {
        if (data[0] != Version)
        {
            throw new InvalidDataException($"This activity is stored in format {data[0]}, which needs a newer RouteViewer.");
        }

        var plain = new MemoryStream();
        using (var brotli = new BrotliStream(new MemoryStream(data, 1, data.Length - 1), CompressionMode.Decompress))
        {
            brotli.CopyTo(plain);
        }

        plain.Position = 0;
        using var reader = new BinaryReader(plain);
        var header = StoredJson.Read<Header>(reader.ReadString());
        return header.Activity with { Tracks = [.. header.Tracks.Select(track => ReadTrack(reader, track))] };
    }

    private static Track ReadTrack(BinaryReader reader, TrackHeader track)
    {
        var columns = track.Channels.ToDictionary(channel => channel, _ => new Column(ColumnCodec.Read(reader, track.Count)));
        return new Track(new Samples(track.Count, track.SegmentStarts, columns.GetValueOrDefault))
        {
            Name = track.Name,
            Description = track.Description,
            IsRoute = track.IsRoute,
            Style = track.Style,
        };
    }

    internal sealed record Header(Activity Activity, IReadOnlyList<TrackHeader> Tracks);

    internal sealed record TrackHeader(
        string? Name,
        string? Description,
        bool IsRoute,
        LineStyle? Style,
        int Count,
        IReadOnlyList<int> SegmentStarts,
        IReadOnlyList<Channel> Channels
    );
}
