using System.Globalization;

namespace RouteViewer.Core.Reading;

internal enum RefusalKind
{
    Unreadable,

    /// <summary>A sound file of another purpose, such as a watch's settings. Inside an archive it is passed over.</summary>
    NoActivity,

    PastSizeLimit,

    /// <summary>The upload as a whole holds too much, so nothing more is read from it.</summary>
    PastUploadLimit,
}

/// <summary>Ends the reading of one file, from however deep. It leaves the library as a <see cref="ReadResult.Rejected"/>.</summary>
internal sealed class RefusalException(string reason, RefusalKind kind = RefusalKind.Unreadable) : Exception(reason)
{
    public RefusalKind Kind => kind;

    public static RefusalException PastLimit(string reason) => new(reason, RefusalKind.PastSizeLimit);

    public static string Size(long bytes) => bytes switch
    {
        >= 1 << 30 => string.Create(CultureInfo.InvariantCulture, $"{bytes / (double)(1 << 30):0.#} GiB"),
        >= 1 << 20 => string.Create(CultureInfo.InvariantCulture, $"{bytes / (double)(1 << 20):0.#} MiB"),
        _ => $"{bytes:N0} bytes",
    };

    public ReadResult.Rejected ToResult(string file) =>
        new(file, Message, kind is RefusalKind.PastSizeLimit or RefusalKind.PastUploadLimit);
}
