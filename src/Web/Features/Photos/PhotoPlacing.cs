using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Places;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Photos;

/// <summary>Gives a photo its place on the whole ride. The position is stored, so that no later edit of the ride uncovers it.</summary>
internal static class PhotoPlacing
{
    /// <summary>By the camera's position, else by its time, else nowhere.</summary>
    public static PhotoDetails Automatically(PhotoDetails photo, Profile ride)
    {
        var instant = InstantOf(
            photo.TakenAt?.AddSeconds(photo.ClockShiftSeconds),
            photo.TakenAtIsUtc,
            ActivityPlace.TimeZoneOf(ride.Activity)
        );
        if (photo.CameraPosition() is { } position)
        {
            var probe = At(photo, PhotoPlacement.Camera, position, null, ride) with { PassTime = instant?.UtcDateTime };
            return At(photo, PhotoPlacement.Camera, position, PhotoView.PassOf(probe, ride), ride);
        }

        var point = instant is null ? null : RidePoint.AtTime(ride, instant.Value);
        return At(photo, point is null ? PhotoPlacement.None : PhotoPlacement.Time, point?.Position, point, ride);
    }

    public static PhotoDetails ByHand(PhotoDetails photo, RidePoint point, Profile ride) =>
        At(photo, PhotoPlacement.Hand, point.Position, point with { OffsetMeters = 0 }, ride);

    /// <param name="zone">Where a camera that gave no offset is taken to have been.</param>
    public static DateTimeOffset? InstantOf(DateTime? takenAt, bool isUtc, string? zone)
    {
        if (takenAt is null)
        {
            return null;
        }

        // The second step gets the offset right on the day that the clocks change.
        var shown = new DateTimeOffset(takenAt.Value.Ticks, TimeSpan.Zero);
        return isUtc ? shown : shown - TimeZones.ToLocal(shown - TimeZones.ToLocal(shown, zone).Offset, zone).Offset;
    }

    private static PhotoDetails At(PhotoDetails photo, PhotoPlacement placement, Position? position, RidePoint? pass, Profile ride) =>
        photo with
        {
            Placement = placement,
            Latitude = position?.Latitude,
            Longitude = position?.Longitude,
            OffsetMeters = pass?.OffsetMeters,
            PassMeters = pass?.Meters,
            PassTime = pass?.Seconds is { } seconds ? ride.Totals.StartTime?.UtcDateTime.AddSeconds(seconds) : null,
        };
}
