namespace RouteViewer.Web.Cli;

/// <summary>Ends a command with a sentence that says what to do, and no stack trace.</summary>
internal sealed class CommandException(string message) : Exception(message);
