namespace RouteViewer.Core.Model;

/// <summary>The sports that change how a ride is measured or shown. Any other lower-case word is a sport too.</summary>
public static class Sports
{
    public const string Ride = "ride";
    public const string Run = "run";
    public const string Walk = "walk";
    public const string Hike = "hike";
    public const string Swim = "swim";
    public const string Transition = "transition";
    public const string Other = "other";

    public static bool IsOnFoot(string sport) => sport is Run or Walk or Hike;
}
