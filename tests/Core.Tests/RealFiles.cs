namespace RouteViewer.Core.Tests;

internal static class RealFiles
{
    /// <summary>The folder of real recordings. Asking for it skips the test where there is none.</summary>
    public static string Folder
    {
        get
        {
            Assert.SkipWhen(Repository.Corpus is null, Repository.NoCorpus);
            return Repository.Corpus!;
        }
    }
}
