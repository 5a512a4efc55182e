using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Storage;

/// <summary>Keeps activities in a temporary file, so that any number of them can be gathered in the memory of one.</summary>
internal sealed class ActivitySpool : IDisposable
{
    private readonly FileStream file = TemporaryFile.Create();

    /// <returns>Loads the activity again, until the spool is disposed.</returns>
    public Func<Activity> Keep(Activity activity)
    {
        var data = ActivityCodec.Encode(activity);
        var (start, length) = (file.Seek(0, SeekOrigin.End), data.Length);
        file.Write(data);

        // The codec leaves these out, because a stored ride has columns for them.
        var (name, description, sport, variant) = (activity.NameSource, activity.DescriptionSource, activity.SportSource, activity.Variant);
        return () =>
            Load(start, length) with
            {
                NameSource = name,
                DescriptionSource = description,
                SportSource = sport,
                Variant = variant,
            };
    }

    public void Dispose() => file.Dispose();

    private Activity Load(long start, int length)
    {
        var data = new byte[length];
        file.Position = start;
        file.ReadExactly(data);
        return ActivityCodec.Decode(data);
    }
}
