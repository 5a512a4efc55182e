namespace RouteViewer.Core.Model;

/// <summary>A repair that changed what the rider sees: a stable code for programs, and a sentence for people.</summary>
public sealed record Notice(string Code, string Message);
