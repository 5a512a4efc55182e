using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Tests.Features.Editing;

/// <summary>Short ways to edit through the API.</summary>
internal static class Edits
{
    public static string Url(string id) => $"{Rider.Api}/{id}/edits";

    /// <summary>Makes the edit from the version that is there now.</summary>
    public static async Task<Answer> Try(this Rider rider, string id, object edit) =>
        await rider.Post(Url(id), edit, ("If-Match", (await rider.Get($"{Rider.Api}/{id}")).Expect(200).Header("ETag")!));

    public static async Task<JsonNode> Edit(this Rider rider, string id, object edit) => (await rider.Try(id, edit)).Expect(200).Json;

    public static Task<JsonNode> Undo(this Rider rider, string id) => rider.Edit(id, new { type = "undo" });

    public static Task<JsonNode> Restore(this Rider rider, string id) => rider.Edit(id, new { type = "restore" });

    public static async Task<string> Split(this Rider rider, string id, double atMeters) =>
        (string)(await rider.Edit(id, new { type = "split", atMeters }))["splitOff"]!["id"]!;

    public static async Task<double> Meters(this Rider rider, string id) =>
        Math.Round((double)(await rider.Get($"{Rider.Api}/{id}")).Expect(200).Json["stats"]!["distanceMeters"]!);

    /// <summary>All that the API tells of an activity's figures and points.</summary>
    public static async Task<string> Content(this Rider rider, string id) =>
        (await rider.Get($"{Rider.Api}/{id}")).Expect(200).Text + (await rider.Get($"{Rider.Api}/{id}/samples")).Expect(200).Text;

    /// <summary>How many rows of a table belong to the owner of an activity.</summary>
    public static async Task<int> Count(this TestSite site, string id, Func<AppDb, IQueryable<string>> ownerIds)
    {
        await using var scope = site.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        var owner = await db.Activities.Where(activity => activity.PublicId == id).Select(activity => activity.OwnerId).SingleAsync();
        return await ownerIds(db).CountAsync(ownerId => ownerId == owner);
    }
}
