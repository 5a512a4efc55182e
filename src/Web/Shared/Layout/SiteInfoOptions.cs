using System.Net.Mail;

namespace RouteViewer.Web.Shared;

/// <summary>What the site is called, and who runs it on what terms.</summary>
internal sealed class SiteInfoOptions
{
    private const string DefaultName = "RouteViewer";

    public string Name { get; set; } = DefaultName;
    public string Contact { get; set; } = "";
    public string TermsFile { get; set; } = "";

    public bool HasFooter => (Name, Contact, TermsFile) is not (DefaultName, "", "");

    /// <summary>Null where the contact is neither a web address nor an e-mail address.</summary>
    public string? ContactUrl =>
        Uri.TryCreate(Contact, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url.AbsoluteUri
        : MailAddress.TryCreate(Contact, out var mail) ? $"mailto:{mail.Address}"
        : null;

    public static void AddTo(IServiceCollection services) =>
        services
            .AddSettings<SiteInfoOptions>("Site")
            .Require("Site:Name", site => !string.IsNullOrWhiteSpace(site.Name), "cannot be empty")
            .Require("Site:TermsFile", site => site.TermsFile is "" || File.Exists(site.TermsFile), "must be empty or name a text file");
}
