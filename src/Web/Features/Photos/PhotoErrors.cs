using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Photos;

internal static class PhotoErrors
{
    public static readonly MessageTemplate NoPhoto = new("photo-format", "This is not a JPEG, PNG or WebP picture.");
    public static readonly MessageTemplate Heic = new(
        "photo-heic",
        "This is a HEIC picture, which cannot be read here. On an iPhone, choose it from the Photo Library, not from Files, and it is "
            + "sent as JPEG. On a computer, export it as JPEG."
    );
    public static readonly MessageTemplate Damaged = new("photo-damaged", "This picture is damaged or cut off. Copy it again.");
    public static readonly MessageTemplate TooLarge = new("photo-bytes", "A photo can be at most {size}. Export it smaller.");
    public static readonly MessageTemplate TooManyPixels = new(
        "photo-pixels",
        "A photo can have at most {limit} pixels. Export it smaller."
    );
    public static readonly MessageTemplate TooMany = new(
        "photo-count",
        "A ride can have at most {count} photos. Delete some first.",
        "A ride can have at most 1 photo. Delete it first."
    );
    public static readonly MessageTemplate NoRide = new(
        "photo-no-ride",
        "Its time fits none of the rides that came with it. Drop it on the page of its ride."
    );
}

internal sealed class PhotoRefusedException(Message reason, bool isTooLarge = false)
    : ProblemException(isTooLarge ? ProblemKind.TooLarge : ProblemKind.Invalid, reason.InWords())
{
    public Message Reason => reason;
}
