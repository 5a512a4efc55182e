using RouteViewer.Core.Geo;
using RouteViewer.Core.Heights;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Heights;

public class HeightTileTests
{
    [Theory]
    [
        InlineData(47.5, 8.5, "N47E008"),
        InlineData(47, 8, "N47E008"),
        InlineData(-0.1, -0.1, "S01W001"),
        InlineData(-33.9, 151.2, "S34E151"),
        InlineData(90, 180, "N89E179")
    ]
    public void A_tile_is_named_for_its_south_west_corner(double latitude, double longitude, string name) =>
        Assert.Equal(name, TileName.Of(new Position(latitude, longitude)).ToString());

    [Theory, InlineData(1201), InlineData(3601)]
    public void Heights_run_in_rows_from_the_north_and_are_interpolated_between_four(int side)
    {
        var tile = HeightTile.Read(TestTile.Of((row, column) => (row, column) == (1, 1) ? 403 : row + (2 * column) - 300, side));
        double At(double row, double column) => tile.At(new Position(-33 - (row / (side - 1)), -71 + (column / (side - 1))));

        Assert.Equal(10.25 + 41 - 300, At(10.25, 20.5), tolerance: 1e-6);
        Assert.Equal(side - 301, At(side - 1, 0), tolerance: 1e-6);
        Assert.Equal(((-300 - 298 - 299) / 4.0) + (403 / 4.0), At(0.5, 0.5), tolerance: 1e-6);
    }

    [Fact]
    public void A_packed_tile_reads_like_a_plain_one_and_a_cut_off_one_is_refused()
    {
        foreach (
            var file in new[]
            {
                TestTile.Slope,
                Packing.Gzip(TestTile.Slope),
                Packing.Zip(("readme.txt", [1]), ("N47E008.HGT", TestTile.Slope)),
            }
        )
        {
            Assert.Equal(1600, HeightTile.Read(file).At(new Position(47.5, 8.5)), tolerance: 1e-6);
            Assert.Throws<InvalidDataException>(() => HeightTile.Read(file[..(file.Length / 2)]));
        }

        Assert.Throws<InvalidDataException>(() => HeightTile.Read(Packing.Gzip(new byte[30 << 20])));
    }

    [Fact]
    public void A_void_or_a_missing_tile_never_becomes_zero_and_own_heights_fill_a_void_without_a_step()
    {
        var tile = HeightTile.Read(TestTile.Of((row, _) => row is > 5 and < 10 ? TestTile.Void : 700));
        Samples HeightsOf(TestRide ride) =>
            TerrainHeights.Apply(ride.ToActivity(), name => name == new TileName(47, 8) ? tile : null, "Test")!.MeasuredSamples();

        var recorded = HeightsOf(TestRide.From(47.99, 8.5, elevation: 650).North(2000));
        var bare = HeightsOf(TestRide.From(47.99, 8.5).North(2000).With((sample, _) => sample with { Elevation = null }));

        Assert.All(Enumerable.Range(0, recorded.Count), i => Assert.Equal(recorded.Latitude[i] < 48 ? 700 : 650, recorded.Elevation[i]));
        Assert.Equal([700, double.NaN], bare.Elevation.Values.ToArray().Distinct());
        Assert.False(bare.Elevation.Has(50));
        Assert.Null(TerrainHeights.Apply(TestRide.From().North(100).ToActivity(), _ => null, "Test"));
    }

    [Theory, InlineData("gpx/gpxstudio-andorra.gpx"), InlineData("fit/suunto9-vertical-run.fit"), InlineData("fit/garmin-fenix2-run.fit")]
    public void Real_terrain_lies_within_a_median_of_40_m_of_real_recordings(string file)
    {
        Assert.SkipWhen(Repository.Corpus is null, Repository.NoCorpus);
        using var stream = File.OpenRead(Path.Combine(Repository.Corpus!, file));
        var own = ((ReadResult.Found)ActivityFiles.Read(stream, file, new ReadLimits()).Single()).Activity;
        var bare = own with
        {
            Tracks = [.. own.Tracks.Select(track => track with { Samples = track.Samples.With(Channel.Elevation, default) })],
        };

        var given = TerrainHeights.Apply(
            bare,
            name => HeightTile.Read(File.ReadAllBytes(Path.Combine(Repository.Corpus!, "dem", $"{name}.hgt.zip"))),
            "SRTM"
        )!;

        var gaps = own.MeasuredSamples()
            .Elevation.Values.ToArray()
            .Zip(given.MeasuredSamples().Elevation.Values.ToArray(), (a, b) => Math.Abs(a - b))
            .Where(double.IsFinite)
            .Order()
            .ToList();
        TestContext.Current.TestOutputHelper!.WriteLine($"{file}: median {gaps[gaps.Count / 2]:0.0} m over {gaps.Count} points");
        Assert.InRange(
            given.MeasuredSamples().Elevation.Values.ToArray().Count(double.IsFinite),
            own.MeasuredSamples().Positions.Count() / 2,
            own.PointCount
        );
        Assert.InRange(gaps[gaps.Count / 2], 0, 40);
    }
}
