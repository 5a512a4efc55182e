using System.Data.Common;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Tests.Storage;
using static RouteViewer.Web.Tests.Features.Planning.Plans;

namespace RouteViewer.Web.Tests.Features.Editing;

/// <summary>Another change comes just before an edit takes its lock.</summary>
public class EditRaceTests
{
    private static readonly (string, string) AnyVersion = ("If-Match", "*");

    [Fact]
    public async Task An_edit_of_any_version_is_made_to_what_the_other_change_left()
    {
        var rival = new Rival();
        await using var site = await TestSite.Start(rival.AddTo);
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Spin());

        rival.Next = () => owner.Edit(id, new { type = "crop", toMeters = 1200 });
        var edits = (await owner.Post(Edits.Url(id), new { type = "crop", fromMeters = 400 }, AnyVersion)).Expect(200).Json;

        Assert.Equal((800, 2), (await owner.Meters(id), edits["history"]!.AsArray().Count));
    }

    [Fact]
    public async Task An_undo_of_any_version_keeps_a_new_name_however_busy_the_ride_is()
    {
        var rival = new Rival { Repeats = true };
        await using var site = await TestSite.Start(rival.AddTo);
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Spin());
        await owner.Edit(id, new { type = "crop", toMeters = 1200 });

        rival.Next = () => Rename(owner, id);
        (await owner.Post(Edits.Url(id), new { type = "undo" }, AnyVersion)).Expect(200);

        Assert.Equal((2000, "Renamed"), (await owner.Meters(id), (string?)(await owner.Details(id))["name"]));
    }

    [Fact]
    public async Task A_merge_of_any_version_is_no_more_open_than_the_other_ride_has_just_become()
    {
        var rival = new Rival { Repeats = true };
        await using var site = await TestSite.Start(rival.AddTo);
        using var owner = site.Rider();
        var (id, other) = (await owner.Add(TestFile.Spin()), await owner.Add(TestFile.Spin(day: 1)));

        rival.Next = async () => (await owner.Patch(other, new { visibility = "private" })).Expect(200);
        var edits = (await owner.Post(Edits.Url(id), new { type = "merge", with = new[] { other } }, AnyVersion)).Expect(200).Json;

        Assert.Equal((4000, "private"), (await owner.Meters(id), (string?)edits["activity"]!["visibility"]));
    }

    [Theory, InlineData(false, 200, 1), InlineData(true, 409, 0)]
    public async Task Terrain_heights_are_found_again_but_not_for_ever(bool repeats, int status, int steps)
    {
        var rival = new Rival { Repeats = repeats };
        await using var site = await TestSite.Start(rival.AddTo);
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Spin());
        var tiles = Directory.CreateDirectory(Path.Combine(site.Store.Directory, "elevation"));
        await File.WriteAllBytesAsync(Path.Combine(tiles.FullName, "N47E008.hgt"), TestTile.Slope);

        rival.Next = () => Rename(owner, id);
        (await owner.Post(Edits.Url(id), new { type = "terrainHeights" }, AnyVersion)).Expect(status);

        var edits = (await owner.Get(Edits.Url(id))).Json;
        Assert.Equal((steps, "Renamed"), (edits["history"]!.AsArray().Count, (string?)edits["activity"]!["name"]));
    }

    [Fact]
    public async Task An_edit_of_one_version_is_refused()
    {
        var rival = new Rival();
        await using var site = await TestSite.Start(rival.AddTo);
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Spin());

        rival.Next = () => owner.Edit(id, new { type = "crop", toMeters = 1200 });
        (await owner.Try(id, new { type = "crop", fromMeters = 400 })).Expect(409);

        Assert.Equal(1200, await owner.Meters(id));
    }

    [Theory]
    [InlineData(false, 200, 5)]
    [InlineData(true, 409, 2)]
    public async Task New_stops_keep_a_new_name_and_are_refused_only_if_they_name_a_revision(bool namesRevision, int status, int blocks)
    {
        var rival = new Rival();
        await using var site = await TestSite.Start(rival.AddTo);
        using var owner = site.Rider();
        var id = await owner.Plan("road", At(0, 0), At(2, 0, straight: true));
        var revision = namesRevision ? (int?)(await owner.PlanOf(id))["revision"] : null;

        rival.Next = () => Rename(owner, id);
        (await owner.Replan(id, new { stops = new[] { At(0, 0), At(5, 0, straight: true) }, revision })).Expect(status);

        Assert.Equal(blocks * TestTown.BlockMeters, await owner.Meters(id), tolerance: 5);
        Assert.Equal("Renamed", (string?)(await owner.Details(id))["name"]);
    }

    private static async Task Rename(Rider owner, string id) => (await owner.Patch(id, new { name = "Renamed" })).Expect(200);

    /// <summary>Makes a change just before a request begins its transaction.</summary>
    private sealed class Rival : DbTransactionInterceptor
    {
        private readonly HttpContextAccessor requests = new();

        public Func<Task>? Next { get; set; }

        /// <summary>Whether the change comes before every transaction, or only before the first.</summary>
        public bool Repeats { get; init; }

        public void AddTo(IServiceCollection services) => services.AddHttpContextAccessor().Intercept(this);

        public override async ValueTask<InterceptionResult<DbTransaction>> TransactionStartingAsync(
            DbConnection connection,
            TransactionStartingEventData eventData,
            InterceptionResult<DbTransaction> result,
            CancellationToken cancellationToken = default
        )
        {
            if (
                requests.HttpContext?.Request.Path.Value?.StartsWith($"{Rider.Api}/", StringComparison.Ordinal) == true
                && Next is { } change
            )
            {
                Next = null;
                await change();
                Next = Repeats ? change : null;
            }

            return result;
        }
    }
}
