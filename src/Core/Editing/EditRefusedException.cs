namespace RouteViewer.Core.Editing;

/// <summary>An edit that makes no sense, with a sentence that tells the rider why.</summary>
public sealed class EditRefusedException(string message) : Exception(message);
