using System.Text;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Reading;

/// <summary>Reads made-up files the way an upload is read, and asserts how many results they give.</summary>
internal static class Read
{
    public static double StartSeconds { get; } = UnixTime.ToSeconds(TestRide.Start);

    /// <summary>800 m in 100 s, with 101 points.</summary>
    public static TestRide Ride() => TestRide.From().North(800);

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static List<Activity> All(byte[] file, string name = "upload") =>
        [.. ReadingPromises.Read(file, name).Select(result => Assert.IsType<ReadResult.Found>(result).Activity)];

    public static Activity One(byte[] file, string name = "upload") => Assert.Single(All(file, name));

    public static Activity One(string text) => One(Utf8(text));

    public static Activity AsGpx(TestRide ride) => One(XmlFixtures.Gpx(ride.ToSamples()));

    public static Activity AsTcx(TestRide ride) => One(XmlFixtures.Tcx(ride.ToSamples()));

    /// <summary>The one point of a GPX track, given its content.</summary>
    public static Activity Point(string content) =>
        One(XmlFixtures.Gpx($"""<trk><trkseg><trkpt lat="47" lon="8">{content}</trkpt></trkseg></trk>"""));

    public static ReadResult.Rejected Refusal(byte[] file, ReadLimits? limits = null) =>
        Assert.IsType<ReadResult.Rejected>(Assert.Single(ReadingPromises.Read(file, limits: limits)));

    public static string Codes(this Activity activity) => string.Join(' ', activity.Notices.Select(notice => notice.Code));

    public static Sample First(this Activity activity) => activity.MeasuredSamples()[0];

    public static Totals Totals(this Activity activity) => Profile.Of(activity).Totals;

    public static void AssertFigures(this Activity activity, double meters, double seconds, string codes)
    {
        Assert.Equal(codes, activity.Codes());
        Assert.Equal(meters, activity.Totals().DistanceMeters ?? double.NaN, tolerance: 1);
        Assert.Equal(seconds, activity.Totals().ElapsedSeconds ?? double.NaN, tolerance: 0.01);
    }
}
