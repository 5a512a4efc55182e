namespace RouteViewer.Web.Storage;

/// <summary>
/// Completes what a migration's SQL cannot, such as a value that is worked out from samples. It runs at every start, before anything
/// is served, and after a restore. So it must find its own work quickly, and may be cut off and run again.
/// </summary>
internal interface IDataUpgrade
{
    /// <returns>Whether there was anything to do.</returns>
    Task<bool> Run(CancellationToken cancel);
}
