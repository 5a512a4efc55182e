using RouteViewer.Core.Reading;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Reads files under the instance's limits. A fault in a reader costs that file, not the request or the import.</summary>
internal sealed partial class FileReader(Settings settings, ILogger<FileReader> log)
{
    public const string Unreadable = "This file could not be read because of a fault in RouteViewer. Please tell whoever runs this site.";

    private int reading;

    /// <summary>Whether a file is being read at this moment.</summary>
    public bool IsBusy => Volatile.Read(ref reading) > 0;

    public IEnumerable<ReadResult> Read(Stream stream, string fileName, CancellationToken cancel)
    {
        using var results = ActivityFiles.Read(stream, fileName, settings.ReadLimits, cancel).GetEnumerator();
        while (true)
        {
            ReadResult? next;
            var failed = false;
            Interlocked.Increment(ref reading);
            try
            {
                next = results.MoveNext() ? results.Current : null;
            }
            catch (Exception error) when (error is not (OperationCanceledException or IOException))
            {
                LogFault(error);
                (next, failed) = (new ReadResult.Rejected(fileName, Unreadable), true);
            }
            finally
            {
                Interlocked.Decrement(ref reading);
            }

            if (next is not null)
            {
                yield return next;
            }

            if (next is null || failed)
            {
                yield break;
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "A reader failed on an uploaded file")]
    private partial void LogFault(Exception error);
}
