using System.Diagnostics;

namespace RouteViewer.Core.Tests.Writing;

/// <summary>A second opinion on the exports, from the <c>gpsbabel</c> program where it is installed.</summary>
internal static class GpsBabel
{
    public static string? Program { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "gpsbabel.exe" : "gpsbabel"))
            .FirstOrDefault(File.Exists);

    /// <summary>How many points of tracks and routes it finds in a file.</summary>
    public static async Task<int> CountPoints(byte[] file, string format)
    {
        var path = Path.GetTempFileName();
        try
        {
            await File.WriteAllBytesAsync(path, file);
            string[] arguments =
            [
                "-r",
                "-t",
                "-i",
                format == "tcx" ? "gtrnctr" : format,
                "-f",
                path,
                "-x",
                "nuketypes,waypoints",
                "-o",
                "csv",
                "-F",
                "-",
            ];
            var command = new ProcessStartInfo(Program!, arguments) { RedirectStandardOutput = true };

            // It makes a regular expression for every point, and would spend most of its time compiling them to machine code.
            command.Environment["QT_ENABLE_REGEXP_JIT"] = "0";
            using var process = Process.Start(command)!;
            var lines = await process.StandardOutput.ReadToEndAsync();
            await process.WaitForExitAsync();
            Assert.Equal(0, process.ExitCode);
            return lines.Count('\n');
        }
        finally
        {
            File.Delete(path);
        }
    }
}
