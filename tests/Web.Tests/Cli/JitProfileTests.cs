using System.Diagnostics;

namespace RouteViewer.Web.Tests.Cli;

[Trait("Engine", "Any")]
public class JitProfileTests : CommandTest
{
    [Fact]
    public async Task Runs_side_by_side_leave_one_profile_and_the_next_run_prints_the_same()
    {
        var (ride, cache) = (Save(TestFile.Spin()), PathOf("cache"));

        var first = await Task.WhenAll(Info(ride, cache), Info(ride, cache));
        var next = await Info(ride, cache);

        Assert.Contains("2.0", next);
        Assert.Equal([next, next], first);
        Assert.Equal(Environment.ProcessorCount > 1 ? ["info.jit"] : [], FilesIn("cache/routeviewer"));
    }

    [Fact]
    public async Task A_cache_folder_that_cannot_be_made_does_not_stop_a_command()
    {
        var ride = Save(TestFile.Spin());

        Assert.Equal((await Run("info", ride)).Output, await Info(ride, cache: ride));
    }

    private static async Task<string> Info(string ride, string cache)
    {
        var command = ServerProcess.Command(["info", ride]);
        command.Environment["XDG_CACHE_HOME"] = cache;
        using var process = Process.Start(command)!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}
