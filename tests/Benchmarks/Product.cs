using System.ComponentModel;
using System.Diagnostics;

namespace RouteViewer.Benchmarks;

/// <summary>The self-contained folder, which is what is measured.</summary>
internal static class Product
{
    public static string Folder => field ??= Publish();

    public static Task<ServerProcess> Serve(TestStore store, Action<ProcessStartInfo>? adjust = null) =>
        ServerProcess.Start(store, Folder, command =>
        {
            // As shipped. The tests switch it off.
            command.ArgumentList.Add("--RouteViewer:WarmUp=true");
            adjust?.Invoke(command);
        });

    /// <summary>The most memory that a running process has had, in millions of bytes.</summary>
    public static double PeakMegabytes(Process process)
    {
        process.Refresh();
        return process.PeakWorkingSet64 / 1e6;
    }

    /// <summary>Runs another program to its end and gives its output.</summary>
    public static async Task<string> Run(string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
            var output = string.Concat(await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()));
            await process.WaitForExitAsync();
            return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed: {output}");
        }
        catch (Win32Exception error)
        {
            throw new InvalidOperationException($"This benchmark needs {program}. On Debian: apt install {program}", error);
        }
    }

    private static string Publish()
    {
        var folder = Path.Combine(Repository.Root, "artifacts", "benchmarked");
        Run(
                "dotnet",
                "publish",
                Path.Combine(Repository.Root, "RouteViewer.csproj"),
                "--runtime",
                System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier,
                "--output",
                folder,
                "-nodeReuse:false",
                "-property:RunAnalyzers=false"
            )
            .GetAwaiter()
            .GetResult();
        return folder;
    }
}
