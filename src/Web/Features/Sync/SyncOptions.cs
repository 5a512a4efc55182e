namespace RouteViewer.Web.Features.Sync;

internal sealed class InboxOptions
{
    /// <summary>Holds a folder for each user name. Empty switches the inbox off.</summary>
    public string Directory { get; set; } = "";

    /// <summary>A file is read once it has not changed for this long.</summary>
    public int SettleSeconds { get; set; } = 5;

    public int RescanSeconds { get; set; } = 60;

    public bool IsOn => Directory != "";
}

internal sealed class IntervalsOptions
{
    /// <summary>The service's address, without <c>/api/v1</c>. Empty switches it off.</summary>
    public string Url { get; set; } = "";

    public int PollMinutes { get; set; } = 15;

    public bool IsOn => Url != "";
}
