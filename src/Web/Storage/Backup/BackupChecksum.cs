using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Storage;

/// <summary>
/// A line after the last page of a backup, with the version of its format and a checksum. SQLite does not read that far, and
/// its own checks look at the structure of a file, not at the rides in it.
/// </summary>
internal static partial class BackupChecksum
{
    /// <summary>The version of the file around the tables. The tables' own is their list of migrations.</summary>
    private const string Format = "1";

    /// <summary>A database's length is a multiple of this, and the checksum line is shorter.</summary>
    private const int SmallestPageBytes = 512;

    public static async Task Add(string path, CancellationToken cancel)
    {
        await using var file = File.Open(path, FileMode.Open, FileAccess.ReadWrite);
        await file.WriteAsync(
            Encoding.ASCII.GetBytes($"\nRouteViewer backup {Format} {await Checksum(file, file.Length, cancel)}\n"),
            cancel
        );
    }

    /// <summary>
    /// Whether the file matches its checksum. A database with no checksum line, such as that of a stopped site, counts as matching.
    /// </summary>
    /// <exception cref="SetupException">The backup is in a later format.</exception>
    public static async Task<bool> Matches(string path, CancellationToken cancel)
    {
        await using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var tail = new byte[file.Length % SmallestPageBytes];
        var pages = file.Position = file.Length - tail.Length;
        await file.ReadExactlyAsync(tail, cancel);
        if (Line().Match(Encoding.ASCII.GetString(tail)) is not { Success: true } line)
        {
            return tail.Length == 0;
        }

        return line.Groups["format"].Value == Format
            ? line.Groups["checksum"].Value == await Checksum(file, pages, cancel)
            : throw Database.Newer(path);
    }

    private static async Task<string> Checksum(FileStream file, long length, CancellationToken cancel)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 20];
        for (file.Position = 0; file.Position < length; )
        {
            var piece = buffer.AsMemory(0, (int)Math.Min(buffer.Length, length - file.Position));
            await file.ReadExactlyAsync(piece, cancel);
            hash.AppendData(piece.Span);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    [GeneratedRegex(@"\A\nRouteViewer backup (?<format>\d+) (?<checksum>.*)\n\z")]
    private static partial Regex Line();
}
