using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>An edit that makes no sense, with a sentence that tells the rider why.</summary>
public sealed class EditRefusedException(string message) : Exception(message)
{
    internal EditRefusedException(Message reason)
        : this(reason.Text) => Reason = reason;

    /// <summary>What the sentence was worded from; null where only the sentence was given.</summary>
    public Message? Reason { get; }
}
