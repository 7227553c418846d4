using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Output;

/// <summary>What <c>solve</c> and <c>verify</c> print for people.</summary>
internal sealed class PlanSummary(TextWriter text, int width)
{
    private const int MostListed = 20;
    private const int MostChanges = 100;

    public void WriteResult(SolveResult result)
    {
        var plan = result.Plan;
        var explained = !plan.Feasible && plan.Routes.Count == 0;
        WriteRoutes(plan);
        text.WriteLine(
            plan.Feasible ? $"Feasible plan{For(plan)}"
            : explained ? $"No feasible plan{For(plan)}"
            : $"No feasible plan{For(plan)}. Above is the one that came nearest.");
        if (!explained)
        {
            WriteFigures(plan);
            string[] parts = [result.Method, $"seed {result.Seed}", Figures.Of(result.Elapsed)];
            Fact("method", string.Join(", ", parts));
            Fact("work", Figures.Work(result.Counts));
        }

        if (!explained || result.Notes.Count == 0)
        {
            WriteShortfalls(plan, MostListed);
        }

        WriteChanges(plan);
        WriteNotes(result.Notes);
        WriteWarnings(plan.Problem);
    }

    public void WriteVerdict(CheckedPlan plan, IReadOnlyList<string> notes)
    {
        WriteRoutes(plan);
        text.WriteLine($"{(plan.Feasible ? "Feasible" : "Infeasible")} plan{For(plan)}");
        WriteFigures(plan);
        WriteShortfalls(plan, int.MaxValue);
        WriteChanges(plan);
        WriteNotes(notes);
        WriteWarnings(plan.Problem);
    }

    private static string For(CheckedPlan plan) =>
        plan.Problem.Name.Length == 0 ? "" : $" for {Terminal.Printable(plan.Problem.Name)}";

    private static string Meaning(Problem problem) => problem.Objective switch
    {
        Objective.Longest => "the longest route",
        Objective.Vehicles => "fewest vehicles first, then " + Sum(problem),
        _ => Sum(problem),
    };

    private static string Sum(Problem problem) =>
        (problem.Has(Features.VehicleCosts | Features.TimeCosts) ? "the fleet's costs" : "the distance")
        + (problem.Data.Profiles.Any(profile => profile.CostMatrix.Length > 0) ? " plus the legs' own costs" : "")
        + (problem.Data.Penalties.Any(double.IsFinite) ? " plus penalties" : "");

    private void WriteRoutes(CheckedPlan plan)
    {
        if (plan.Routes.Count > 0)
        {
            new RouteTable(plan, text, width).Write();
            text.WriteLine();
        }
    }

    private void WriteFigures(CheckedPlan plan)
    {
        var problem = plan.Problem;
        var unserved = plan.UnservedPlaces;
        var fleet = problem.MaxVehicles == VehicleType.Unlimited ? "" : $" of at most {problem.MaxVehicles}";
        Fact("cost", $"{Figures.Of(plan.Cost)} ({Meaning(problem)})");
        Fact("distance", $"{Figures.Of(plan.Distance)} ({Figures.Rule(problem)})");
        Fact("longest", Figures.Of(plan.Longest));
        Fact("vehicles", $"{plan.Routes.Count}{fleet}");
        Fact("stops", $"{problem.StopCount - unserved.Length} of {problem.StopCount} served");
        if (problem.Data.Shipments is [_, ..] shipments)
        {
            var left = unserved.Select(problem.ShipmentAt).OfType<Shipment>().Distinct().Count();
            Fact("shipments", $"{shipments.Length - left} of {shipments.Length} served (+ pickup, - delivery)");
        }

        if (problem.Has(Features.TimeWindows) && plan.Routes.SelectMany(route => route.Stops)
            .Where(visit => !visit.Fixed && double.IsFinite(visit.Slack)).OrderBy(visit => visit.Slack).Take(1).ToList()
            is [{ Slack: >= 0 } tightest])
        {
            Fact("slack", $"at least {TimeText.Minutes(problem, tightest.Slack)}, at stop {tightest.Id}");
        }

        if (plan.Replan?.Upset is { } upset)
        {
            Fact("upset", $"{Figures.Of(upset)} for each change, which the cost leaves out");
        }

        if (problem.Has(Features.Reloads))
        {
            Fact("reloads", $"{plan.Routes.Sum(route => route.Reloads)}");
        }
    }

    /// <summary>The rules that the plan breaks; or, if it breaks none, the stops that it leaves out.</summary>
    private void WriteShortfalls(CheckedPlan plan, int most)
    {
        if (plan.Feasible)
        {
            WriteList("Unserved stops", [.. plan.Omissions.Select(omission => omission.Message).Distinct()], most);
        }
        else
        {
            WriteList("Broken rules", [.. plan.Violations.Select(broken => $"{broken.Rule}: {broken.Message}")], most);
        }
    }

    private void WriteChanges(CheckedPlan plan)
    {
        foreach (var changes in plan.Changes.Take(MostChanges).GroupBy(change => change.Vehicle))
        {
            string[] lines = [.. changes.Select(change => change.Message)];
            WriteList($"Changes for vehicle {Terminal.Printable(changes.Key)}", lines, MostListed);
        }

        if (plan.Changes.Count > MostChanges)
        {
            text.WriteLine($"… and {plan.Changes.Count - MostChanges} more changes, which --json lists");
        }
    }

    /// <summary>They come last, where a long table of routes cannot push them off the screen.</summary>
    private void WriteWarnings(Problem problem) => WriteList("Warnings", problem.Data.Warnings, int.MaxValue);

    private void WriteList(string heading, string[] lines, int most)
    {
        if (lines.Length == 0)
        {
            return;
        }

        text.WriteLine();
        text.WriteLine(heading);
        foreach (var line in lines.Take(most))
        {
            text.WriteLine($"  {Terminal.Printable(line)}");
        }

        if (lines.Length > most)
        {
            text.WriteLine($"  … and {lines.Length - most} more, which --json lists");
        }
    }

    private void WriteNotes(IReadOnlyList<string> notes)
    {
        if (notes.Count > 0)
        {
            text.WriteLine();
        }

        foreach (var note in notes)
        {
            text.WriteLine(Terminal.Printable(note));
        }
    }

    private void Fact(string name, string value)
    {
        if (value.Length > 0)
        {
            text.WriteLine($"  {name,-9} {Terminal.Printable(value)}");
        }
    }
}
