using System.Diagnostics;
using System.IO.Pipelines;
using System.Net;

namespace RouteViewer.Web.Tests.Startup;

/// <summary>What only a process of its own shows: signals, exit codes, the environment and the working directory.</summary>
[Trait("Engine", "Any")]
public class ProcessTests
{
    [Fact]
    public async Task An_upload_under_way_is_finished_before_the_server_stops()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var store = new TestStore();
        using var server = await ServerProcess.Start(store);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan });
        using var form = Rider.Multipart(TestFile.Spin());
        var body = new Pipe(new PipeOptions(pauseWriterThreshold: 1, resumeWriterThreshold: 1));
        var answer = http.SendAsync(
            new HttpRequestMessage(HttpMethod.Post, server.Url + Rider.Api)
            {
                Headers = { ExpectContinue = true },
                Content = new StreamContent(body.Reader.AsStream()) { Headers = { ContentType = form.Headers.ContentType } },
            }
        );

        // The first byte is taken only once the server has asked for the body.
        var bytes = await form.ReadAsByteArrayAsync();
        await body.Writer.WriteAsync(bytes.AsMemory(..1));
        server.AskToStop();
        await UntilClosed(server);
        await body.Writer.WriteAsync(bytes.AsMemory(1..));
        await body.Writer.CompleteAsync();

        Assert.Equal(HttpStatusCode.Created, (await answer).StatusCode);
        await server.Process.WaitForExitAsync();
        Assert.Equal(0, server.Process.ExitCode);
    }

    [Fact]
    public async Task Settings_come_from_the_working_directory_unless_the_environment_says_otherwise()
    {
        using var store = new TestStore();
        File.WriteAllText(
            Path.Combine(store.Directory, "appsettings.json"),
            """{ "RouteViewer": { "PathBase": "/file", "RequireAccount": true } }"""
        );
        using var server = await ServerProcess.Start(store, adjust: command =>
            (command.WorkingDirectory, command.Environment["RouteViewer__PathBase"]) = (store.Directory, "/environment")
        );
        using var rider = server.Rider();

        (await rider.Upload(TestFile.Spin())).Expect(401);
        Assert.Contains("href=\"/environment/", (await rider.Get("/")).Text);
    }

    [Fact]
    public async Task Settings_that_are_not_json_end_it_with_a_sentence()
    {
        using var store = new TestStore();
        File.WriteAllText(Path.Combine(store.Directory, "appsettings.json"), "{ RouteViewer");
        Assert.Matches(@"\AThe settings in .*appsettings\.json cannot be read: .*\s*\z", await Failure(store, "http://127.0.0.1:0"));
    }

    [Fact]
    public async Task A_port_that_is_taken_ends_it_with_a_sentence()
    {
        using var store = new TestStore();
        Assert.Matches(@"\A.*address already in use\.\s*\z", await Failure(store, await TileServer.Url));
    }

    private static async Task<string> Failure(TestStore store, string url)
    {
        var command = ServerProcess.Command([$"--urls={url}", .. await store.Arguments()]);
        (command.WorkingDirectory, command.RedirectStandardError) = (store.Directory, true);
        using var process = Process.Start(command)!;
        var said = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.Equal(1, process.ExitCode);
        return said[0];
    }

    private static async Task UntilClosed(ServerProcess server)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (true)
        {
            using var visitor = server.Rider();
            if (await Record.ExceptionAsync(() => visitor.Get("/icon.svg")) is not null)
            {
                return;
            }

            await Task.Delay(20, patience.Token);
        }
    }
}
