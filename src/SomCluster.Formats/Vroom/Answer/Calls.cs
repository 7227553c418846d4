namespace SomCluster.Formats.Vroom;

/// <summary>Finds the legs, setups and services of a vehicle's steps.</summary>
internal static class Calls
{
    /// <summary>Above the error of scaling a whole number there and back, and far below one unit.</summary>
    private const double Noise = 1e-3;

    /// <param name="model">The input as a problem.</param>
    /// <param name="index">Which vehicle.</param>
    /// <param name="steps">From a start to an end.</param>
    public static Call[] Of(VroomModel model, int index, VroomStep[] steps)
    {
        var (vehicle, type) = (model.Input.Vehicles[index], model.Problem.Fleet[index]);
        var travel = model.Problem.TravelBy(type);
        var measured = model.HasDistances(vehicle.Profile);

        // Great circles have fractions, which are cut so that no call is later than the checker found it.
        Leg Between(int from, int to) => new(
            (long)(travel.Time(from, to) * Ticks.PerSecond + Noise),
            measured ? (long)(model.Metres(travel.Distance(from, to)) + Noise) : 0,
            (long)travel.Toll(from, to));

        var calls = new Call[steps.Length];
        calls[0] = new Call(steps[0], [vehicle.Shift with { End = uint.MaxValue }], default);
        var (at, last) = (type.StartPlace, 0);
        foreach (var (order, step) in steps.Index().Skip(1).Where(step => step.Item.Type != StepType.Break))
        {
            var place = step.Type == StepType.End ? type.EndPlace : model.Places.DepotCount + step.Index;
            var leg = Between(at, place);
            while (++last < order)
            {
                var rest = vehicle.Breaks[steps[last].Index];
                calls[last] = new Call(steps[last], rest.Windows, leg, Service: Ticks.Of(rest.Service));
            }

            calls[order] = step.Type == StepType.End
                ? new Call(step, [vehicle.Shift with { Start = 0 }], leg)
                : new Call(step, model.Input.Tasks[step.Index].Windows, leg)
                {
                    Setup = Ticks.Of((long)travel.Setup(at, place)),
                    Service = Ticks.Of((long)travel.Service(place)),
                };
            at = place;
        }

        return calls;
    }
}
