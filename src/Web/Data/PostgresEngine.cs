using System.Data;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Data;

internal sealed class PostgresEngine(string connection) : IEngine
{
    private readonly NpgsqlConnectionStringBuilder parts = new(connection);

    public string Description => $"{parts.Database} on {parts.Host} (the setting {Settings.Section}:PostgresConnection)";

    public static bool IsConnection(string text)
    {
        try
        {
            return text is "" || !string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(text).Host);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            return false;
        }
    }

    public async Task<IAsyncDisposable> BeginSetUp(AppDb db)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            await creator.CreateAsync();
        }

        return (await Lock("set-up", CancellationToken.None))!;
    }

    /// <summary>The copy is a schema of its own in the same database, since the instance may have no disk to call its own.</summary>
    public async Task<string> KeepCopy(AppDb db, string name)
    {
        var schema = name.Replace('-', '_').ToLowerInvariant();
        await using var transaction = await db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead);
        db.Database.SetCommandTimeout(0);
        var statements = await db.Database.SqlQuery<string>(
            $"""SELECT format('CREATE TABLE %I.%I AS TABLE %I', {schema}, tablename, tablename) AS "Value" FROM pg_tables WHERE schemaname = current_schema()""").ToListAsync();
        foreach (var statement in statements.Prepend($"""DROP SCHEMA IF EXISTS "{schema}" CASCADE; CREATE SCHEMA "{schema}" """))
        {
            await db.Database.ExecuteSqlRawAsync(statement);
        }

        await transaction.CommitAsync();
        return $"the schema {schema}";
    }

    public Task Migrate(AppDb db) => db.Database.MigrateAsync();

    /// <summary>The lock lasts as long as a transaction on a connection of its own, so it ends with the process.</summary>
    public async Task<IAsyncDisposable?> Lock(string name, CancellationToken cancel)
    {
        var holder = new NpgsqlConnection(connection);
        try
        {
            await holder.OpenAsync(cancel);
            await holder.BeginTransactionAsync(cancel);
            await using var command = new NpgsqlCommand("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", holder) { CommandTimeout = 0, Parameters = { new() { Value = name } } };
            await command.ExecuteNonQueryAsync(cancel);
            return holder;
        }
        catch
        {
            await holder.DisposeAsync();
            throw;
        }
    }

    public async Task BackUp(AppDb db, string path, CancellationToken cancel)
    {
        await using var file = SqliteEngine.Open(path, SqliteOpenMode.ReadWriteCreate);
        await file.Database.MigrateAsync(cancel);
        await using var snapshot = await db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        await using var transaction = await file.Database.BeginTransactionAsync(cancel);
        await Rows.Copy((db, this), (file, new SqliteEngine(path)), cancel);
        await transaction.CommitAsync(cancel);
    }

    public Task<long> LastKey(AppDb db, string table) =>
        db.Database.SqlQuery<long>($"""SELECT coalesce(pg_sequence_last_value(pg_get_serial_sequence(quote_ident({table}), 'Id')::regclass), 0) AS "Value" """).SingleAsync();

    public Task SetLastKey(AppDb db, string table, long key) =>
        db.Database.ExecuteSqlAsync($"SELECT setval(pg_get_serial_sequence(quote_ident({table}), 'Id'), greatest({key}, 1))");
}
