using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Admin;

internal sealed record UserRow(Owner Owner, int Rides, long Bytes, long Quota)
{
    public string Name => Owner.UserName!;

    public string Role =>
        Owner.IsBanned ? Tr("banned")
        : Owner.IsAdmin ? Tr("administrator")
        : Owner.IsGuest ? Tr("guest")
        : Tr("account");
}

internal sealed class UserList(AppDb db, Quotas quotas, ILookupNormalizer normalizer)
{
    /// <summary>The accounts and guests whose names hold the text, those who store most first.</summary>
    public async Task<List<UserRow>> Find(string? search, CancellationToken cancel)
    {
        var part = normalizer.NormalizeName(search?.Trim() ?? "");
        var owners = db.Users.Where(user => user.NormalizedUserName!.Contains(part));
        var bytes = await quotas
            .SizesOf(owners)
            .GroupBy(size => size.OwnerId, (id, sizes) => new { id, Sum = sizes.Sum(size => size.Bytes) })
            .ToDictionaryAsync(row => row.id, row => row.Sum, cancel);
        var rows = await owners
            .AsNoTracking()
            .Select(owner => new { owner, Rides = db.Activities.Count(a => a.OwnerId == owner.Id) })
            .ToListAsync(cancel);
        return
        [
            .. rows.Select(row => new UserRow(row.owner, row.Rides, bytes.GetValueOrDefault(row.owner.Id), quotas.LimitOf(row.owner)))
                .OrderByDescending(row => row.Bytes)
                .ThenBy(row => row.Name, StringComparer.Ordinal),
        ];
    }
}
