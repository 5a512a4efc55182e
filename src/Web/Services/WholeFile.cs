namespace RouteViewer.Web.Services;

internal static class WholeFile
{
    /// <summary>Writes beside the path and then renames, so that a file under its own name is always complete.</summary>
    public static void Write(string path, bool overwrite, Action<FileStream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var partial = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.partial");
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
}
