using Microsoft.Extensions.Configuration;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Tests.Hosting;

[Trait("Engine", "Any")]
public class SettingsTests
{
    [Theory]
    [InlineData("DataDirectory", " ")]
    [InlineData("PublicUrl", "rides.example")]
    [InlineData("PathBase", "rides")]
    [InlineData("TrustedProxies:0", "the proxy")]
    [InlineData("TrustedProxies", "127.0.0.1")]
    [InlineData("RequireAccount", "perhaps")]
    [InlineData("PauseGapSeconds", "0")]
    [InlineData("Map:TileUrl", "https://tiles.example/tile.png")]
    [InlineData("WaypointIcons:0:Icon", "unicorn")]
    [InlineData("Limits:MaxUploadBytes", "2 GiB")]
    [InlineData("Limits:MaxPoints", "-1")]
    public void A_bad_setting_is_named(string key, string value)
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection([new($"RouteViewer:{key}", value)]).Build();
        Assert.Contains($"RouteViewer:{key}", Assert.Throws<StartupException>(() => Settings.From(configuration)).Message);
    }

    [Fact]
    public void Every_setting_is_in_the_manual()
    {
        var manual = string.Concat(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Select(File.ReadAllText));
        Type[] sections = [typeof(Settings), typeof(MapSettings), typeof(ElevationSettings), typeof(UploadLimits), typeof(ReadLimits), typeof(WaypointIconRule)];
        var keys = sections.SelectMany(section => section.GetProperties()).Where(key => key.CanWrite && !sections.Contains(key.PropertyType));
        Assert.All(keys, key => Assert.Matches($"[`:]{key.Name}[`:]", manual));
    }
}
