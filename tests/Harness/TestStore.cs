using Microsoft.Data.Sqlite;
using Npgsql;

namespace RouteViewer.Harness;

/// <summary>An empty data directory, and where the tests run on PostgreSQL an empty database, that go when the test is over.</summary>
/// <param name="sqlite">Keeps to SQLite even where the other tests run on PostgreSQL.</param>
public sealed class TestStore(bool sqlite = false) : IDisposable
{
    public const string NoPostgres = "No PostgreSQL server: tests/run.sh starts one, or set ROUTEVIEWER_POSTGRES to a connection string.";

    private static readonly string? Server = Environment.GetEnvironmentVariable("ROUTEVIEWER_POSTGRES");

    public static bool HasPostgres => Server is not null;

    public string Directory { get; } = System.IO.Directory.CreateTempSubdirectory("routeviewer-test-").FullName;

    public string SqlitePath => Path.Combine(Directory, "routeviewer.db");

    /// <summary>Empty for SQLite. The site makes the database.</summary>
    public string PostgresConnection { get; } = Server is null || sqlite ? "" : $"{Server};Database=test_{Guid.NewGuid():N}";

    private string? DatabaseName => new NpgsqlConnectionStringBuilder(PostgresConnection).Database;

    /// <summary>The command line of a site that keeps its data here and takes its tiles from loopback.</summary>
    public async Task<string[]> Arguments(params string[] settings)
    {
        string[] usual =
        [
            $"DataDirectory={Directory}",
            $"PostgresConnection={PostgresConnection}",
            $"Map:TileUrl={await TileServer.Url}/plain/{{z}}/{{x}}/{{y}}.png",
            $"Map:Layers:CyclOSM:TileUrl={await TileServer.Url}/terrain/{{z}}/{{x}}/{{y}}.png",
            "WarmUp=false",
            "Limits:UploadsPerMinute=1000000",
            "Limits:SignInsPerMinute=1000000",
            "Limits:CostlyPerMinute=1000000",
            "Limits:ReportsPerHour=1000000",
            "Limits:JoinsPerMinute=1000000",
        ];
        return [.. usual.Concat(settings).Select(setting => $"--RouteViewer:{setting}")];
    }

    /// <summary>A new store with the same database. No site may be using this one, and <see cref="CloseFile"/> comes first.</summary>
    public TestStore Copy()
    {
        var copy = new TestStore(sqlite);
        if (PostgresConnection is "")
        {
            File.Copy(SqlitePath, copy.SqlitePath);
        }
        else
        {
            // A template may have no connections, and the pool of the site that made it keeps some.
            OnServer(
                $"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{DatabaseName}' AND backend_type = 'client backend'"
            );
            OnServer($"CREATE DATABASE {copy.DatabaseName} TEMPLATE {DatabaseName}");
        }

        return copy;
    }

    /// <summary>Closes the connections that the driver would keep for minutes, which moves the write-ahead log into the file.</summary>
    public void CloseFile()
    {
        using var pooled = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = SqlitePath }.ToString());
        SqliteConnection.ClearPool(pooled);
    }

    public void Dispose()
    {
        CloseFile();
        System.IO.Directory.Delete(Directory, recursive: true);
        if (PostgresConnection is not "")
        {
            OnServer($"DROP DATABASE IF EXISTS {DatabaseName} WITH (FORCE)");
        }
    }

    private static void OnServer(string sql)
    {
        using var server = new NpgsqlConnection($"{Server};Database=postgres");
        server.Open();
        using var command = new NpgsqlCommand(sql, server);
        command.ExecuteNonQuery();
    }
}
