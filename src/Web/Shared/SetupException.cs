namespace RouteViewer.Web.Shared;

/// <summary>A reason not to start that the person who runs the instance can mend. It is printed without a stack trace.</summary>
internal sealed class SetupException(string message) : Exception(message);
