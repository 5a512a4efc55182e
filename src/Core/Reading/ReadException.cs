using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

internal enum ReadErrorKind
{
    Unreadable,

    /// <summary>A sound file of another purpose, such as a watch's settings. Inside an archive it is passed over.</summary>
    NoActivity,

    PastSizeLimit,

    /// <summary>The upload as a whole holds too much, so nothing more is read from it.</summary>
    PastUploadLimit,
}

/// <summary>Ends the reading of one file, from however deep. It leaves the library as a <see cref="ReadResult.Rejected"/>.</summary>
internal sealed class ReadException(Message reason, ReadErrorKind kind = ReadErrorKind.Unreadable) : Exception(reason.Text)
{
    public ReadErrorKind Kind => kind;

    public static ReadException PastLimit(Message reason) => new(reason, ReadErrorKind.PastSizeLimit);

    public ReadResult.Rejected ToResult(string file) =>
        ReadResult.Rejected.For(file, reason, kind is ReadErrorKind.PastSizeLimit or ReadErrorKind.PastUploadLimit);
}
