using RouteViewer.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["seeds", var target, var folder]:
        Directory.CreateDirectory(folder);
        foreach (var (i, seed) in Targets.All[target].Seeds().Index())
        {
            File.WriteAllBytes(Path.Combine(folder, $"{i}"), seed);
        }

        return 0;

    case ["replay", var target, .. var paths]:
        foreach (var path in paths)
        {
            Console.WriteLine(path);
            Targets.All[target].Check(File.ReadAllBytes(path));
        }

        return 0;

    case ["fuzz", var target]:
        Fuzzer.OutOfProcess.Run(input =>
        {
            using var bytes = new MemoryStream();
            input.CopyTo(bytes);
            Targets.All[target].Check(bytes.ToArray());
        });
        return 0;

    default:
        Console.Error.WriteLine("Usage: Fuzz seeds TARGET FOLDER | replay TARGET FILE... | fuzz TARGET (under afl-fuzz; see run.sh)");
        return 2;
}
