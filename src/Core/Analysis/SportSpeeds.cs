using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The speeds, in metres a second, between which a sport takes place.</summary>
/// <param name="Floor">Slower than this is standing: under the slowest real progress, and where possible over a receiver's drift.</param>
/// <param name="Ceiling">Faster than this is a fault of the recording: a little over what anyone has done unaided.</param>
/// <param name="ReachSeconds">
/// Speed from positions is averaged this far each way: longer in a slow sport, where a fix's error is as large as a step.
/// </param>
internal readonly record struct SportSpeeds(double Floor, double Ceiling, double ReachSeconds)
{
    public static SportSpeeds Of(string sport) =>
        sport switch
        {
            Sports.Ride => new(0.5, 42, 1.5),
            Sports.Run => new(0.3, 12.5, 5),
            Sports.Walk or Sports.Hike => new(0.2, 12.5, 5),
            Sports.Swim => new(0.1, 4, 5),

            // Anything from a stroll to a flight.
            _ => new(0.3, 350, 1.5),
        };
}
