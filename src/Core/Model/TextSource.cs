namespace RouteViewer.Core.Model;

/// <summary>Where a name or a description came from. The numbers are stored: add to them, never change them.</summary>
public enum TextSource
{
    /// <summary>The file itself, its archive's table of activities, or its file name.</summary>
    File = 0,

    Owner = 1,

    /// <summary>Made by a program: a name of ours, or the summary that a recording app attaches to a track.</summary>
    Generated = 2,
}
