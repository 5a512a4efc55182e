using Microsoft.AspNetCore.Components;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>A part of the activity page. It renders nothing where the ride has nothing to show in it.</summary>
public abstract class RideComponent : ComponentBase
{
    [Parameter, EditorRequired]
    public Profile Profile { get; set; } = null!;

    [Parameter]
    public Units Units { get; set; } = Units.Metric;

    protected string Sport => Profile.Activity.Sport;
}
