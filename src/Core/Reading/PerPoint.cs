using System.Runtime.CompilerServices;

namespace RouteViewer.Core.Reading;

internal static class PerPoint
{
    /// <summary>
    /// For the few methods that run many times for every point of a file: they are optimised at their first call. Code that is compiled
    /// ahead of time cannot inline the framework's, and the runtime replaces none of it while the program is still starting.
    /// </summary>
    public const MethodImplOptions Optimised = MethodImplOptions.AggressiveOptimization;
}
