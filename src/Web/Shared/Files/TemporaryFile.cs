namespace RouteViewer.Web.Shared;

internal static class TemporaryFile
{
    /// <summary>A file that only this process can read, and that leaves nothing behind even if the process is killed.</summary>
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16);
        File.Delete(path);
        return file;
    }
}
