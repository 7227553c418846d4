using System.Collections.ObjectModel;

namespace SomCluster.Formats.Vroom;

/// <summary>An input as a problem, whose times are seconds. Vehicle i is type i, and any task may be left out.</summary>
internal sealed class VroomModel
{
    private readonly VroomLegs legs;
    private Problem? problem;

    /// <param name="input">The input.</param>
    /// <param name="fetched">
    /// A routing server's matrices by profile, with a row for each site. Great circles stand in for those missing.
    /// </param>
    public VroomModel(VroomInput input, IReadOnlyDictionary<string, VroomMatrices>? fetched = null)
    {
        (Input, Places) = (input, new VroomPlaces(input));
        legs = new VroomLegs(input, Places, fetched ?? ReadOnlyDictionary<string, VroomMatrices>.Empty);
        Profile[] all = [.. input.Profiles.Select(legs.Of)];
        Profile[] named = [.. all.Select(profile => Beside(all[0], profile)).Where(NeedsName)];
        Data = new VroomStops(input, Places).ToData() with
        {
            Metric = legs.OnEarth ? Metric.GreatCircle : Metric.Euclidean,
            DistanceMatrix = all[0].DistanceMatrix,
            TimeMatrix = all[0].TimeMatrix,
            TimePerDistance = StraightLines.SecondsPerKm,
            Hour = 3600,
            Profiles = named,
            Fleet = VroomFleet.Of(input, Places, legs, named),
            AllowUnserved = true,
            Warnings = [.. input.Warnings, .. Warnings()],
        };
    }

    public VroomInput Input { get; }

    public VroomPlaces Places { get; }

    public ProblemData Data { get; }

    public Problem Problem => problem ??= new Problem(Data);

    /// <summary>The routes of the vehicles' <c>steps</c>, or null if they have no task.</summary>
    public Plan? GivenPlan
    {
        get
        {
            Route[] routes =
            [
                .. from vehicle in Input.Vehicles.Index()
                   let tasks = vehicle.Item.Steps.Where(step => step.Type.IsTask())
                   where tasks.Any()
                   select new Route(vehicle.Index, [.. tasks.Select(step => Places.DepotCount + step.Index)]),
            ];
            return routes.Length > 0 ? new Plan(routes) : null;
        }
    }

    public bool HasDistances(string profile) => legs.HasDistances(profile);

    /// <summary>A distance of the problem in metres.</summary>
    public double Metres(double distance) => distance * legs.Unit;

    /// <summary>A profile without the matrices that it shares with the problem's own.</summary>
    private static Profile Beside(Profile own, Profile profile) => profile with
    {
        DistanceMatrix = profile.DistanceMatrix == own.DistanceMatrix ? [] : profile.DistanceMatrix,
        TimeMatrix = profile.TimeMatrix == own.TimeMatrix ? [] : profile.TimeMatrix,
    };

    /// <summary>Whether it has legs of its own, or is one for which a road server may yet be asked.</summary>
    private bool NeedsName(Profile profile) =>
        profile.DistanceMatrix.Length + profile.TimeMatrix.Length + profile.CostMatrix.Length > 0
        || (legs.Straight && profile.Name != VroomVehicle.UsualProfile);

    private IEnumerable<string> Warnings()
    {
        if (legs.Straight)
        {
            yield return StraightLines.Warning;
        }

        var limited = Array.Find(Input.Vehicles, each => each.MaxDistance is not null && !HasDistances(each.Profile));
        if (limited is not null)
        {
            yield return $"'max_distance', as of vehicle {limited.Id}, limits nothing: 'matrices' has no 'distances'.";
        }

        var paid = Array.Find(Input.Vehicles, each => each.PerKm > 0 && Input.MatricesOf(each.Profile).Costs is not null);
        if (paid is not null)
        {
            yield return $"'per_km', as of vehicle {paid.Id}, is not charged: its profile has a matrix of 'costs'.";
        }
    }
}
