namespace RouteViewer.Web.Storage;

/// <summary>A feature's part of the hourly <see cref="Housekeeping"/>.</summary>
internal interface ICleanUp
{
    Task Run(CancellationToken cancel);
}
