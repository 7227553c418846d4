namespace SomCluster.Routing.Checking;

/// <summary>What keeps one vehicle type from an errand.</summary>
/// <param name="Cause">The kind of proof.</param>
/// <param name="Needed">What the errand takes at the least.</param>
/// <param name="Limit">What the type may give.</param>
/// <param name="Index">The kind of load, the errand's stop or leg, or the break that it is about.</param>
internal readonly record struct Bar(Bar.Causes Cause, double Needed = 0, double Limit = 0, int Index = 0)
{
    internal enum Causes
    {
        Stops,
        Capacity,
        Road,
        Window,
        WindowAfterRelease,
        Depot,
        Shift,
        Duration,
        Driving,
        Distance,
        Break,
    }

    /// <summary>As <see cref="Violation.Rule"/>.</summary>
    public string Rule => Cause switch
    {
        Causes.Window or Causes.WindowAfterRelease or Causes.Depot => "time-window",
        Causes.Driving => "driving-time",
        _ => Cause.ToString().ToLowerInvariant(),
    };

    /// <summary>Twice the checker's slack, so that adding legs in another order cannot make a false proof.</summary>
    public static bool Exceeds(double needed, double limit) =>
        needed > limit && Limits.Exceeds(needed, Limits.WithSlack(limit));

    /// <param name="problem">The problem.</param>
    /// <param name="errand">What is barred.</param>
    /// <param name="type">The type that is barred.</param>
    /// <param name="ofSeveral">Whether it comes nearest among several.</param>
    public string Words(Problem problem, Errand errand, VehicleType type, bool ofSeveral)
    {
        string Time(double time) => TimeText.Of(problem, time);
        string Span(double length) => TimeText.Span(problem, length);
        const string Route = "a route that serves it";
        return Cause switch
        {
            Causes.Stops =>
                $"{Route} makes at least {Needed} {(Needed == 1 ? "stop" : "stops")}, and the limit is {Limit}",
            Causes.Capacity => $"its {errand.Load(problem, Index).What} of {AmountText.Of(Needed)}"
                + $"{problem.LoadLabel(Index)} is above the {(ofSeveral ? "largest " : "")}capacity of "
                + $"{AmountText.Of(Limit)}",
            Causes.Road => Index == 0 ? "no road leads there from the depot"
                : Index < errand.Stops.Length ? "no road leads from its pickup to its delivery"
                : "no road leads from there to the depot",
            Causes.Window => Lateness(problem, errand),
            Causes.WindowAfterRelease =>
                $"its goods are released at {Time(problem.Release(errand.Stops[Index]))}, "
                + $"so {Lateness(problem, errand)}",
            Causes.Depot or Causes.Shift => $"{Route} ends at {Time(Needed)} at the earliest, and the "
                + $"{(Cause == Causes.Shift ? "shift ends" : "depot closes")} at {Time(Limit)}",
            Causes.Duration => $"{Route} has a duration of at least {Span(Needed)}, and the limit is {Span(Limit)}",
            Causes.Driving => $"{Route} takes at least {Span(Needed)} of driving, and the limit is {Span(Limit)}",
            Causes.Distance =>
                $"{Route} has a distance of at least {AmountText.Of(Needed)}, and the limit is {AmountText.Of(Limit)}",
            _ => Index < 0
                ? $"the driver's breaks do not all fit on {Route}"
                : $"{Describe(problem, type.Breaks[Index])} fits nowhere on {Route}",
        };
    }

    private static string Describe(Problem problem, DriverBreak rest)
    {
        string Text(TimeWindow window) => double.IsFinite(window.Closes)
            ? $"from {TimeText.Of(problem, window.Opens)} to {TimeText.Of(problem, window.Closes)}"
            : $"from {TimeText.Of(problem, window.Opens)}";
        var when = rest.Windows.Count > 0 ? $", starting {string.Join(" or ", rest.Windows.Select(Text))}" : "";
        var load = rest.MaxLoad.Any(double.IsFinite)
            ? $", with at most {string.Join(" and ", rest.MaxLoad.Select(AmountText.Of))} aboard"
            : "";
        return $"the break {rest.Name}".TrimEnd() + $" ({TimeText.Span(problem, rest.Duration)}{when}{load})";
    }

    private string Lateness(Problem problem, Errand errand)
    {
        var where = errand.Shipment is null ? "" : Index == 0 ? " at its pickup" : " at its delivery";
        var window = problem.Windows(errand.Stops[Index]).Length > 1 ? "last window" : "window";
        return $"the earliest arrival{where} is at {TimeText.Of(problem, Needed)}, "
            + $"{TimeText.Span(problem, Needed - Limit)} after its {window} closes at {TimeText.Of(problem, Limit)}";
    }
}
