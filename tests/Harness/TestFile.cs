using System.Text;
using RouteViewer.Support;

namespace RouteViewer.Harness;

/// <summary>A made-up file to upload.</summary>
public sealed record TestFile(string Name, byte[] Bytes)
{
    public static TestFile Of(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    public static TestFile Gpx(TestRide ride, string name = "Test ride") => Of("ride.gpx", XmlFixtures.Gpx(ride.ToSamples(), name));

    /// <summary>Two kilometres due north in 250 s, climbing 50 m. Rides of different days are different rides.</summary>
    public static TestFile Spin(int day = 0, string name = "Test ride") =>
        Gpx(TestRide.From(start: TestRide.Start.AddDays(day)).North(2000, climb: 50), name);

    /// <summary>A 16 km square that ends where it began, with a climb of 200 m on its second side, heart rate, cadence and power.</summary>
    public static TestRide Loop(int day = 0) =>
        TestRide
            .From(start: TestRide.Start.AddDays(day))
            .North(4000)
            .East(4000, speed: 4, climb: 200)
            .South(4000, speed: 12.5, climb: -200)
            .West(4000)
            .With((sample, i) => sample with { HeartRate = 110 + (i / 40), Cadence = 80 + (i % 7), Power = 150 + (i / 20) });
}
