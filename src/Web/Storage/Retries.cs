namespace RouteViewer.Web.Storage;

internal static class Retries
{
    private const int MaxAttempts = 5;

    /// <summary>
    /// Repeats a transaction that moves or deletes all of an owner's rows. It loses where a job holds one of the rides and waits for
    /// the owner, or where a row that it moves has just got a double.
    /// </summary>
    public static Task AfterCollision(Func<Task> transaction) =>
        After(error => StorageFaults.IsDeadlock(error) || StorageFaults.IsDuplicate(error), transaction);

    /// <summary>
    /// Repeats work that reads a ride, plans a change and saves it, where another change came between. It is for planning that can hold
    /// no lock, since it may wait for a router or for heights.
    /// </summary>
    public static Task AfterRace(Func<Task> work) => After(StorageFaults.IsRace, work);

    /// <summary>Repeats work that has stored nothing when it fails in a certain way.</summary>
    private static async Task After(Func<Exception, bool> isTransient, Func<Task> work)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await work();
                return;
            }
            catch (Exception error) when (attempt < MaxAttempts && isTransient(error))
            {
                // The next attempt starts afresh.
            }
        }
    }
}
