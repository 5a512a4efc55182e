using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace RouteViewer.Web.Storage;

/// <summary>Copies a whole database into an empty one of either engine. It goes by the model, so a new entity needs nothing here.</summary>
internal static class DatabaseCopier
{
    private const int BatchRows = 500;
    private const int BatchBytes = 8 << 20;

    public static async Task Copy((AppDb Db, IEngine Engine) from, (AppDb Db, IEngine Engine) to, CancellationToken cancel)
    {
        var copyTable = typeof(DatabaseCopier).GetMethod(nameof(CopyTable), BindingFlags.NonPublic | BindingFlags.Static)!;
        foreach (var entity in from.Db.Model.GetEntityTypes().OrderBy(Depth))
        {
            await (Task)copyTable.MakeGenericMethod(entity.ClrType).Invoke(null, [from.Db, to.Db, cancel])!;

            // Edits remember rides by their keys, so the key of a deleted one must not be handed out again.
            if (
                entity.FindPrimaryKey()?.Properties is [{ ValueGenerated: ValueGenerated.OnAdd } key]
                && key.ClrType.IsPrimitive
                && entity.GetTableName() is { } table
            )
            {
                await to.Engine.SetLastKey(to.Db, table, await from.Engine.LastKey(from.Db, table));
            }
        }
    }

    /// <summary>
    /// How deep a table's foreign keys go. Tables are copied in this order, so that each comes after those that it refers to.
    /// </summary>
    private static int Depth(IEntityType entity) =>
        entity.GetForeignKeys().Select(key => 1 + Depth(key.PrincipalEntityType)).DefaultIfEmpty(0).Max();

    private static async Task CopyTable<T>(AppDb from, AppDb to, CancellationToken cancel)
        where T : class
    {
        var (rows, bytes) = (0, 0L);
        await foreach (var row in from.Set<T>().AsNoTracking().AsAsyncEnumerable().WithCancellation(cancel))
        {
            var entry = to.Entry(row);
            entry.State = EntityState.Added;
            bytes += entry.Properties.Sum(property => (property.CurrentValue as byte[])?.Length ?? 0);
            if (++rows >= BatchRows || bytes >= BatchBytes)
            {
                await Flush();
            }
        }

        await Flush();

        async Task Flush()
        {
            await to.SaveChangesAsync(cancel);
            to.ChangeTracker.Clear();
            (rows, bytes) = (0, 0);
        }
    }
}
