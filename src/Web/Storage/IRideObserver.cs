using RouteViewer.Core.Analysis;

namespace RouteViewer.Web.Storage;

/// <summary>How the features that change rides announce it. The library listens, and so does the matching of routes.</summary>
internal interface IRideObserver
{
    /// <summary>A row is about to be saved. What the observer adds to it is saved along with it.</summary>
    /// <param name="whole">The row's ride with nothing hidden.</param>
    Task BeforeSave(StoredActivity row, Profile whole, CancellationToken cancel);

    /// <summary>A row that existed before has been written, in a transaction that is still open.</summary>
    Task AfterUpdate(StoredActivity row, CancellationToken cancel) => Task.CompletedTask;

    /// <summary>An owner's zones have changed, and with them what visitors see of all that owner's rides.</summary>
    Task AfterZonesChange(string ownerId) => Task.CompletedTask;
}
