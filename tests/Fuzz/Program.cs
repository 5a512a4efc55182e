using RouteViewer.Support;
using SharpFuzz;

switch (args)
{
    case ["seeds", var folder, .. var extensions]:
        Directory.CreateDirectory(folder);
        foreach (var (name, content) in SeedFiles.All.Where(seed => extensions.Contains(Path.GetExtension(seed.Key))))
        {
            File.WriteAllBytes(Path.Combine(folder, name), content);
        }

        return 0;
    case ["replay", .. var paths]:
        foreach (var path in paths)
        {
            Console.WriteLine(path);
            ReadingPromises.Read(File.ReadAllBytes(path));
        }

        return 0;
    case ["fuzz"]:
        Fuzzer.OutOfProcess.Run(input =>
        {
            using var bytes = new MemoryStream();
            input.CopyTo(bytes);
            ReadingPromises.Read(bytes.ToArray());
        });
        return 0;
    default:
        Console.Error.WriteLine("Usage: Fuzz seeds FOLDER EXTENSION... | replay FILE... | fuzz (under afl-fuzz; see run.sh)");
        return 2;
}
