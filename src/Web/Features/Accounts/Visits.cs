using System.Data.Common;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>The check that a cookie and a token both go through.</summary>
internal sealed class Visits(AppDb db, TimeProvider clock)
{
    /// <summary>The id of the owner who matches and is not banned, or null. Their first request of a day is noted as a visit.</summary>
    public async Task<string?> Admit(Expression<Func<Owner, bool>> matches)
    {
        var owner = await db
            .Users.Where(matches)
            .Where(user => !user.IsBanned)
            .Select(user => new { user.Id, user.LastVisit })
            .SingleOrDefaultAsync();
        var now = clock.GetUtcNow().UtcDateTime;
        if (owner is not null && owner.LastVisit < now.Date)
        {
            try
            {
                await db.Users.Where(user => user.Id == owner.Id).ExecuteUpdateAsync(set => set.SetProperty(user => user.LastVisit, now));
            }
            catch (DbException)
            {
                // Reading goes on while the disk is full or the database is busy. The next request tries again.
            }
        }

        return owner?.Id;
    }
}
