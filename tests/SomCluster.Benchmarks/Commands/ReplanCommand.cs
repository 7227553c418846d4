using System.CommandLine;
using SomCluster.Cluster;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>How much of a day changes when one order comes and one goes, and what the calm costs.</summary>
internal static class ReplanCommand
{
    private const int Days = 10;
    private const int Orders = 80;
    private const double Now = 10 * 60;

    public static Command Create()
    {
        var command = new Command("replan", "The changes and the cost of a replan, beside a free one.") { Iterations };
        command.SetAction(async parsed =>
        {
            var options = new SolveOptions { Iterations = parsed.GetValue(Iterations) ?? 50_000, Threads = 1 };
            await ReportAsync("Deliveries", options, hasGoods: true);
            await ReportAsync("Service calls, with no goods", options, hasGoods: false);
        });
        return command;
    }

    private static async Task ReportAsync(string kind, SolveOptions options, bool hasGoods)
    {
        var table = new Table(
            $"{kind}: {Orders} orders, one added and one cancelled at 10:00; {options.Iterations:N0} iterations.",
            "day",
            new("done", "0.#"),
            new("done and changed", "0.#"),
            new("change van", "0.#"),
            new("reordered", "0.#"),
            Column.Percent("dearer than `--upset 0`"),
            new("change van at `--upset 0`", "0.#"),
            Column.Percent("dearer than with no `--now`"),
            new("change van with no `--now`", "0.#"));
        for (var seed = 1; seed <= Days; seed++)
        {
            var before = (await Solver.SolveAsync(Day(seed, hasGoods, $"{Orders}"), options)).Plan;
            var visits = before.Routes.SelectMany(route => route.Stops).ToList();
            var later = visits.FindAll(visit => visit.Arrival > Now + 30);
            var problem = Day(seed, hasGoods, later[new Random(seed).Next(later.Count)].Id);
            var warm = options with { InitialPlan = InitialPlan.Of(before) };
            var calm = (await Solver.SolveAsync(problem, warm with { Now = Now })).Plan;
            var free = (await Solver.SolveAsync(problem, warm with { Now = Now, Upset = 0 })).Plan;
            var anew = (await Solver.SolveAsync(problem, warm)).Plan;
            var done = Calls(before).Where(call => call.Value.Arrival < Now).ToList();
            table.Row(
                $"{seed}",
                done.Count,
                done.Except(Calls(calm)).Count(),
                ChangeVan(before, calm),
                calm.Changes.Count(change => change.Kind == ChangeKind.Reordered),
                Dearer(calm, free),
                ChangeVan(before, free),
                Dearer(calm, anew),
                ChangeVan(before, anew));
        }

        table.Mean();
    }

    private static double Dearer(CheckedPlan one, CheckedPlan other) =>
        one.Feasible && other.Feasible ? one.Cost / other.Cost - 1 : double.NaN;

    private static Dictionary<string, (string Vehicle, double Arrival, double Departure)> Calls(CheckedPlan plan) =>
        plan.Routes.SelectMany(route => route.Stops, (route, visit) =>
            (visit.Id, (route.Vehicle, visit.Arrival, visit.Departure)))
            .ToDictionary();

    private static int ChangeVan(CheckedPlan before, CheckedPlan after) => Calls(before)
        .Join(Calls(after), call => call.Key, call => call.Key, (old, now) => old.Value.Vehicle != now.Value.Vehicle)
        .Count(differs => differs);

    /// <summary>
    /// A town of 24 km with windows of three hours, less one order. The last order is due in the afternoon.
    /// </summary>
    private static Problem Day(int seed, bool hasGoods, string absent)
    {
        var random = new Random(seed);
        var day = new ProblemBuilder { Speed = 30 }
            .AddDepot(new("depot", 12, 12) { Opens = 8 * 60, Closes = 18 * 60 })
            .AddVehicles(new()
            {
                Name = "van",
                Count = 10,
                Capacity = hasGoods ? [60] : [],
                MaxReloads = hasGoods ? 1 : 0,
                ReloadTime = 15,
                Breaks = [new() { Name = "lunch", Duration = 30, Windows = [new(11.5 * 60, 13.5 * 60)] }],
            });
        for (var order = 0; order <= Orders; order++)
        {
            var opens = 60.0 * (order == Orders ? random.Next(12, 15) : random.Next(7, 15));
            var place = new Place($"{order}", 24 * random.NextDouble(), 24 * random.NextDouble())
            {
                Demand = hasGoods ? [random.Next(1, 10)] : [],
                Opens = opens,
                Closes = opens + 180,
                Service = hasGoods ? 8 : 20,
            };
            day = place.Id == absent ? day : day.AddStop(place);
        }

        return day.Build();
    }
}
