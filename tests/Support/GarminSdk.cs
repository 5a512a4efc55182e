using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RouteViewer.Support;

/// <summary>Garmin's own FIT decoder, which npm installs for the tests alone.</summary>
public static class GarminSdk
{
    /// <summary>The file's messages in lists such as <c>recordMesgs</c>. Throws if the SDK finds any fault.</summary>
    public static async Task<JsonNode> Decode(byte[] file)
    {
        var start = new ProcessStartInfo("node", [Path.Combine(Repository.Root, "tests", "Support", "decode-fit.js")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        using var node = Process.Start(start)!;
        var (output, errors) = (node.StandardOutput.ReadToEndAsync(), node.StandardError.ReadToEndAsync());
        await node.StandardInput.BaseStream.WriteAsync(file);
        node.StandardInput.Close();
        await node.WaitForExitAsync();
        return node.ExitCode == 0 ? JsonNode.Parse(await output)! : throw new InvalidDataException($"Garmin's SDK: {await errors}");
    }
}
