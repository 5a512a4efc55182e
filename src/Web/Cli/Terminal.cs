using System.CommandLine;

namespace RouteViewer.Web.Cli;

/// <summary>
/// Where a command talks: results to standard output, problems to standard error, and progress only to a person watching.
/// </summary>
internal sealed class Terminal(ParseResult parsed) : IDisposable
{
    private readonly TextWriter error = parsed.InvocationConfiguration.Error;
    private readonly bool isWatched = parsed.InvocationConfiguration.Error == Console.Error && !Console.IsErrorRedirected;
    private int progressLength;

    /// <summary>The exit code: 0, or 1 once any problem was reported.</summary>
    public int ExitCode { get; private set; }

    public void Say(string line)
    {
        Progress("");
        parsed.InvocationConfiguration.Output.WriteLine(line);
    }

    /// <summary>Prints a warning, which does not change the exit code.</summary>
    public void Warn(string line)
    {
        Progress("");
        error.WriteLine(line);
    }

    /// <summary>Reports a failure. The command goes on, and will exit with 1.</summary>
    public void Problem(string line)
    {
        Warn(line);
        ExitCode = 1;
    }

    /// <summary>Replaces the last line of progress.</summary>
    public void Progress(string line)
    {
        if (isWatched && progressLength + line.Length > 0)
        {
            error.Write($"{line.PadRight(progressLength)}\r");
            progressLength = line.Length;
        }
    }

    public void Dispose() => Progress("");
}
