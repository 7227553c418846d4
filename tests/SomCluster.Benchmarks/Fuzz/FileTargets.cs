using System.IO.Compression;
using System.Text;
using SomCluster.Formats;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;
using SomCluster.Testing;
using static SomCluster.Benchmarks.GoodInputs;

namespace SomCluster.Benchmarks;

/// <summary>The readers of a user's files. What they accept is checked and written too, which finds what they let by.</summary>
internal static class FileTargets
{
    public static IEnumerable<FuzzTarget> All()
    {
        var stops = Corpus("stops");
        yield return new("research", [.. Corpus("research"), .. Samples("villages.vrp")], input => ReadProblem(input));
        yield return new("json", [Json(Day), .. Samples("couriers.json", "parcels.json")], input => ReadProblem(input));
        yield return new("vroom-problem", Corpus("vroom"), input => ReadProblem(input));
        yield return new(
            "stops",
            [.. stops, .. Samples("deliveries.csv", "waste.csv", "two-depots.csv")],
            input => ReadProblem(input));
        var skilled = Samples("technicians-fleet.csv")[0];
        yield return new(
            "stops-skills",
            Samples("technicians.csv"),
            input => ReadProblem(input, new() { FleetPath = "fleet", Load = _ => skilled }));
        yield return new("workbook", Corpus("workbook"), input => ReadProblem(Zip(input)));
        yield return new("zip", [.. Corpus("workbook").Select(Zip)], input => ReadProblem(input));
        yield return Beside("fleet", "two-depots.csv", Samples("fleet.csv"), new() { FleetPath = "fleet" });
        yield return Beside("fleet-day", "waste.csv", Samples("waste-fleet.csv"), new() { FleetPath = "fleet" });
        yield return Beside("fleet-skills", "technicians.csv", Samples("technicians-fleet.csv"), new() { FleetPath = "fleet" });
        yield return Beside("legs", "old-town.csv", Samples("old-town-roads.csv"), new() { MatrixPath = "roads" });
        yield return new(
            "matrix", Corpus("matrix"), input => ReadProblem(stops[0], new() { MatrixPath = "roads", Load = _ => input }));
        yield return new(
            "columns",
            Texts("service:s=Dauer\ncarry=Kunde\nignore=Menge"),
            input => ReadProblem(stops[1], new() { Columns = Encoding.UTF8.GetString(input).Split('\n') }));
        yield return PlansOf("day-plans", Day, "json", "csv");
        yield return PlansOf("sol", ProblemFile.Read(Repository.Sample("villages.vrp")).Problem, "sol");
        var tour = ProblemFile.Read(Corpus("research")[0], "tour").Problem;
        yield return PlansOf("tour", tour, "tour", "sol");
        var vroom = ProblemFile.Read(Corpus("vroom")[0], "vroom").Problem;
        yield return new("vroom-plan", Corpus("vroom-plan"), input => ReadPlan(input, vroom));
    }

    private static FuzzTarget Beside(string name, string sample, byte[][] seeds, ReadOptions options)
    {
        var stops = Samples(sample)[0];
        return new(name, seeds, input => ReadProblem(stops, options with { Load = _ => input }));
    }

    private static FuzzTarget PlansOf(string name, Problem problem, params string[] formats) =>
        new(name, Plans(problem, formats), input => ReadPlan(input, problem));

    private static void ReadProblem(byte[] input, ReadOptions? options = null)
    {
        options ??= new() { Load = path => throw new InputException($"{path} is missing.") };
        var problem = ProblemFile.Read(input, "input", options).Problem;
        Use(problem, new Plan([new Route(0, [.. problem.Stops.Take(20)])]));
        ProblemJson.Write(Stream.Null, problem);
    }

    private static void ReadPlan(byte[] input, Problem problem) =>
        Use(problem, PlanFile.Read(input, "input", problem, lenient: input.Length % 2 == 0).Plan);

    private static void Use(Problem problem, Plan plan) =>
        ResultJson.Write(Stream.Null, new SolveResult(PlanChecker.Check(problem, plan)));

    /// <summary>Makes a workbook of lines that each hold a part's name, a space and its XML.</summary>
    private static byte[] Zip(byte[] lines)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var line in Encoding.Latin1.GetString(lines).Split('\n'))
            {
                if (line.Split(' ', 2) is [{ Length: > 0 and < 200 } name, var xml])
                {
                    var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                    entry.LastWriteTime = DateTimeOffset.UnixEpoch.AddYears(50);
                    using var part = entry.Open();
                    part.Write(Encoding.Latin1.GetBytes(xml));
                }
            }
        }

        return bytes.ToArray();
    }
}
