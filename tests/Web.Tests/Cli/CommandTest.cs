using RouteViewer.Web.Cli;
using RouteViewer.Web.Startup;

namespace RouteViewer.Web.Tests.Cli;

/// <summary>Runs commands in this process, on files in a folder of the test's own.</summary>
public abstract class CommandTest : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("routeviewer-test-");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static async Task<(int ExitCode, string Output, string Error)> Run(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        return (await CommandLine.Run(args, output, error, Site.BuildForCommand), output.ToString(), error.ToString());
    }

    protected string PathOf(string name) => Path.Combine(folder.FullName, name);

    protected string Save(TestFile file)
    {
        File.WriteAllBytes(PathOf(file.Name), file.Bytes);
        return PathOf(file.Name);
    }

    protected string[] FilesIn(string name) =>
        [.. new DirectoryInfo(PathOf(name)).GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal)];
}
