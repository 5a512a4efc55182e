using System.Threading.Channels;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Library;

/// <summary>Makes the listings that are missing, stale, or from an older analysis: at start-up, when asked to, and now and then.</summary>
internal sealed partial class ListingRefresher(
    IServiceScopeFactory scopes,
    AnalysisOptions analysis,
    TimeProvider clock,
    ILogger<ListingRefresher> log
) : BackgroundService
{
    /// <summary>Finds what another instance left undone when it stopped.</summary>
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(15);

    /// <summary>How long a request waits for listings to be made.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> signal = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );

    /// <summary>Lists an owner's public rides afresh, after a change to many at once. What takes long is left to the background.</summary>
    public async Task CatchUp(string ownerId)
    {
        var (began, due) = (clock.GetTimestamp(), await Due(ownerId, CancellationToken.None));
        foreach (var id in due.TakeWhile(_ => clock.GetElapsedTime(began) < Patience))
        {
            await Renew(id, CancellationToken.None);
        }

        // Wake the background round even if every ride was listed: a round that was already running may still store a listing with the old
        // view stamp.
        if (due.Count > 0)
        {
            Wake();
        }
    }

    public async Task Run(CancellationToken cancel)
    {
        foreach (var id in await Due(ownerId: null, cancel))
        {
            await Renew(id, cancel);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await using var timer = clock.CreateTimer(_ => Wake(), null, TimeSpan.Zero, Period);
        while (true)
        {
            try
            {
                await signal.Reader.ReadAsync(stoppingToken);
                await Run(stoppingToken);
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                return;
            }
            catch (Exception error)
            {
                LogFault(error);
            }
        }
    }

    private void Wake() => signal.Writer.TryWrite(true);

    /// <summary>The newest first, which are those on the first page.</summary>
    private async Task<List<long>> Due(string? ownerId, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var version = ListingBuilder.VersionFor(analysis);
        return await scope
            .ServiceProvider.GetRequiredService<AppDb>()
            .Activities.Where(a => ownerId == null || (a.OwnerId == ownerId && a.Visibility == Visibility.Public))
            .Where(a =>
                a.Listings.Count(l =>
                    l.Version == version && l.Revision == a.Revision && (l.ViewStamp == null || l.ViewStamp == a.Owner.ViewStamp)
                ) != (a.Visibility == Visibility.Public ? 2 : 1)
            )
            .OrderByDescending(a => a.Id)
            .Select(a => a.Id)
            .ToListAsync(cancel);
    }

    private async Task Renew(long id, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        try
        {
            if (
                await scope
                    .ServiceProvider.GetRequiredService<AppDb>()
                    .Activities.Include(a => a.Content)
                    .SingleOrDefaultAsync(a => a.Id == id, cancel) is
                { } row
            )
            {
                await scope.ServiceProvider.GetRequiredService<ActivityStore>().Resave(row, cancel);
            }
        }
        catch (DbUpdateConcurrencyException)
        {
            // The activity changed meanwhile. Another round finds it again if that change did not list it.
            Wake();
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            LogFault(error);
        }
    }

    [LoggerMessage(LogLevel.Warning, "An activity could not be listed; it will be tried again")]
    private partial void LogFault(Exception error);
}
