namespace RouteViewer.Web.Shared;

/// <summary>Writes beside the path and then renames, so that a file under its own name is always complete.</summary>
internal static class AtomicFile
{
    public static void Write(string path, bool overwrite, Action<FileStream> write)
    {
        var partial = PartialFor(path);
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                write(stream);
            }

            File.Move(partial, path, overwrite);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>
    /// Writes a copy of the database. Only the file's owner may read it, and it is flushed to disk before it gets its name.
    /// </summary>
    /// <param name="write">Fills the empty file at the path that it is given.</param>
    public static async Task WriteSecret(string path, bool overwrite, Func<string, Task> write)
    {
        var partial = PartialFor(path);
        try
        {
            await File.WriteAllBytesAsync(partial, []);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(partial, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            }

            await write(partial);
            await using (var written = File.OpenWrite(partial))
            {
                written.Flush(flushToDisk: true);
            }

            File.Move(partial, path, overwrite);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private static string PartialFor(string path) =>
        Path.Combine(
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName,
            $".{Path.GetRandomFileName()}.partial"
        );
}
