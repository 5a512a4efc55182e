using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Bounds what guests can store. Accounts have no quota.</summary>
internal sealed class Quotas(AppDb db, IEngine engine, Settings settings, IServiceScopeFactory scopes)
{
    /// <summary>Adds up on another thread and connection, while the caller reads a file.</summary>
    public Task<Allowance> StartCounting(Uploader uploader, CancellationToken cancel) => Task.Run(
        async () =>
        {
            await using var scope = scopes.CreateAsyncScope();
            var quotas = scope.ServiceProvider.GetRequiredService<Quotas>();
            return await (uploader.HasNothing ? quotas.OfGuest(used: 0, cancel) : quotas.Of(uploader.Owner, cancel));
        },
        cancel);

    /// <summary>What the owner may still store, and what to say once that is used up.</summary>
    public async Task<Allowance> Of(Owner owner, CancellationToken cancel) =>
        owner.IsGuest ? await OfGuest(await Used(db.Users.Where(user => user.Id == owner.Id), cancel), cancel) : new Allowance(long.MaxValue, "");

    private async Task<Allowance> OfGuest(long used, CancellationToken cancel)
    {
        var limits = settings.Limits;
        var own = limits.MaxGuestBytes - used;

        // Adding up every guest takes longer the more there are, and cannot matter while the whole database is far from their limit.
        var shared = limits.MaxAllGuestsBytes - await engine.MostBytes(db, cancel) is { } atLeast && atLeast >= own
            ? atLeast
            : limits.MaxAllGuestsBytes - await Used(db.Users.Where(user => user.PasswordHash == null), cancel);
        return own <= shared
            ? new Allowance(own, $"A guest can store {Text.Bytes(limits.MaxGuestBytes)} here, and this would be more. Delete some rides or create an account.")
            : new Allowance(shared, $"The {Text.Bytes(limits.MaxAllGuestsBytes)} that this site keeps for guests are used up. Create an account to go on.");
    }

    private Task<long> Used(IQueryable<Owner> owners, CancellationToken cancel) =>
        owners.Join(db.Uploads, owner => owner.Id, upload => upload.OwnerId, (_, upload) => upload.StoredBytes)
            .Concat(owners.Join(db.Activities, owner => owner.Id, activity => activity.OwnerId, (_, activity) => activity.ContentBytes))
            .Concat(owners.Join(db.EditSteps, owner => owner.Id, step => step.Activity.OwnerId, (_, step) => step.ContentBytes))
            .SumAsync(cancel);
}

internal sealed class Allowance(long bytes, string refusal)
{
    private long left = bytes;

    public string Refusal => refusal;

    public bool TrySpend(long size)
    {
        if (size > left)
        {
            return false;
        }

        left -= size;
        return true;
    }
}
