using RouteViewer.Web.Cli;
using RouteViewer.Web.Startup;

namespace RouteViewer.Web.Tests.Features.Admin;

/// <summary>What whoever runs a site does to it.</summary>
internal static class Host
{
    /// <summary>Runs a command on the site's database, and gives what it printed.</summary>
    public static async Task<string> Command(this TestSite site, string[] command, int exitCode = 0)
    {
        using var output = new StringWriter();
        var code = await CommandLine.Run([.. command, .. await site.Store.Arguments()], output, output, Site.BuildForCommand);
        Assert.True(code == exitCode, $"Exit code {code}: {output}");
        return output.ToString().Trim();
    }

    /// <summary>A browser that is signed in as the administrator "boss".</summary>
    public static async Task<Rider> Admin(this TestSite site)
    {
        var password = (await site.Command(["reset-password", "boss", "--create"])).Split(' ')[^1];
        await site.Command(["admin", "boss"]);
        var admin = site.Rider();
        (await admin.SignIn("boss", password)).Expect(200);
        return admin;
    }

    public static string Secret(this Answer page) => page.Expect(200).Html.QuerySelector(".highlighted input")!.GetAttribute("value")!;
}
