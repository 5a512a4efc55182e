using System.Diagnostics;
using System.Text.RegularExpressions;

namespace RouteViewer.Harness;

/// <summary>The site as a process of its own on a free loopback port, to be measured or killed.</summary>
public sealed partial class ServerProcess : IDisposable
{
    private ServerProcess(Process process, string url) => (Process, Url) = (process, url);

    public Process Process { get; }

    public string Url { get; }

    /// <param name="folder">A self-contained folder, to run in place of the build beside the tests.</param>
    public static ProcessStartInfo Command(IEnumerable<string> arguments, string? folder = null) =>
        new(
            folder is null ? "dotnet" : Path.Combine(folder, "RouteViewer"),
            folder is null ? [Path.Combine(AppContext.BaseDirectory, "RouteViewer.dll"), .. arguments] : arguments
        )
        {
            RedirectStandardOutput = true,
        };

    public static async Task<ServerProcess> Start(TestStore store, string? folder = null, Action<ProcessStartInfo>? adjust = null)
    {
        var command = Command(["--urls=http://127.0.0.1:0", .. await store.Arguments()], folder);
        adjust?.Invoke(command);
        var process = Process.Start(command)!;
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Listening().Match(line) is { Success: true } address)
            {
                // A pipe that nobody empties would stop the server at its next log line.
                _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                return new ServerProcess(process, address.Groups[1].Value);
            }
        }

        throw new InvalidOperationException("The server ended before it listened.");
    }

    public Rider Rider() => new(Url);

    /// <summary>Sends SIGTERM, as a service manager would.</summary>
    public void AskToStop()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {Process.Id}"]);
        kill.WaitForExit();
    }

    /// <summary>Ends it with SIGKILL.</summary>
    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }

    [GeneratedRegex(@"Now listening on: (\S+)")]
    private static partial Regex Listening();
}
