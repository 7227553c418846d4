using System.Text.Json;

namespace SomCluster.Formats.Json;

/// <summary>Writes a JSON problem, leaving out whatever has its default value.</summary>
internal sealed class ProblemJsonWriter(Utf8JsonWriter json, Problem problem, bool withWarnings)
{
    private readonly ProblemData data = problem.Data;

    private bool OnEarth => data.Metric == Metric.GreatCircle && problem.HasCoordinates;

    public void Write()
    {
        json.WriteStartObject();
        json.WriteUnless("name", data.Name, "");
        json.WriteString("objective", JsonVocabulary.Objectives.NameOf(data.Objective));
        if (data.Metric is not (Metric.Euclidean or Metric.GreatCircle))
        {
            json.WriteString("metric", JsonVocabulary.Metrics.NameOf(data.Metric));
        }

        json.WriteString("rounding", JsonVocabulary.Roundings.NameOf(data.Rounding));
        json.WriteUnless("hour", data.Hour, JsonUnits.Minutes);
        json.WriteUnless("speed", Speed(), OnEarth ? double.NaN : data.Hour);
        json.WriteUnless("backhauls", JsonVocabulary.BackhaulRules.NameOf(data.Backhauls), "anywhere");
        json.WriteNames("warnings", withWarnings ? data.Warnings : []);
        json.WriteIf("clockTimes", data.ClockTimes);
        json.WriteIf("allowUnserved", data.AllowUnserved);
        json.WriteUnless("margin", data.Margin, 0);
        json.WriteUnless("maxVehicles", data.VehicleLimit, VehicleType.Unlimited);
        if (problem.LoadKinds > 0)
        {
            json.WriteStrings("loads", data.LoadNames);
        }

        json.WriteObjects("fleet", data.Fleet, WriteType);
        var places = new PlaceJsonWriter(json, problem, OnEarth);
        json.WriteObjects("depots", Enumerable.Range(0, data.DepotCount), places.Write);
        json.WriteObjects("stops", problem.Stops, places.Write);
        if (data.Shipments.Length > 0)
        {
            json.WriteObjects("shipments", data.Shipments, WriteShipment);
        }

        WriteMatrix("distances", data.DistanceMatrix);
        WriteMatrix("times", data.TimeMatrix);
        WriteProfiles();
        json.WriteEndObject();
    }

    /// <summary>Division rounds, so the speed that gives back the very same travel times may be a neighbour.</summary>
    private double Speed()
    {
        var speed = data.Hour / data.TimePerDistance;
        double[] candidates = [Math.Round(speed, 9), speed, Math.BitIncrement(speed), Math.BitDecrement(speed)];
        return candidates.FirstOrDefault(candidate => data.Hour / candidate == data.TimePerDistance, speed);
    }

    private void WriteType(VehicleType type)
    {
        json.WriteUnless("name", type.Name, "");
        json.WriteUnless("count", type.Count, VehicleType.Unlimited);
        if (type.Capacity.Any(double.IsFinite))
        {
            json.WriteLoads("capacity", problem.LoadKinds, type.CapacityFor);
        }

        json.WriteUnless("fixedCost", type.FixedCost, 0);
        json.WriteUnless("costPerDistance", type.CostPerDistance, 1);
        json.WriteUnless("shiftStart", type.ShiftStart, 0);
        json.WriteUnless("shiftEnd", type.ShiftEnd, double.PositiveInfinity);
        json.WriteUnless("maxDuration", type.MaxDuration, double.PositiveInfinity);
        json.WriteUnless("maxDistance", type.MaxDistance, double.PositiveInfinity);
        json.WriteString("start", data.Ids[type.Start]);
        json.WriteUnless("end", data.Ids[type.Open ? type.Start : type.EndPlace], data.Ids[type.Start]);
        json.WriteIf("open", type.Open);
        json.WriteIf("openStart", type.OpenStart);
        json.WriteUnless("maxStops", type.MaxStops, VehicleType.Unlimited);
        json.WriteUnless("maxDrivingTime", type.MaxDrivingTime, double.PositiveInfinity);
        json.WriteUnless("costPerDrivingHour", type.CostPerDrivingHour, 0);
        json.WriteUnless("costPerServiceHour", type.CostPerServiceHour, 0);
        json.WriteUnless("costPerHour", type.CostPerHour, 0);
        json.WriteUnless("profile", type.Profile, "");
        json.WriteUnless("speedFactor", type.SpeedFactor, 1);
        json.WriteUnless("category", type.Category, "");
        json.WriteNames("skills", type.Skills);
        if (type.MaxReloads > 0)
        {
            json.WriteNumber("maxReloads", type.MaxReloads);
            json.WriteUnless("reloadTime", type.ReloadTime, 0);
            json.WriteNames("reloadDepots", [.. type.ReloadDepots.Select(depot => data.Ids[depot])]);
        }

        if (type.Breaks.Count > 0)
        {
            json.WriteObjects("breaks", type.Breaks, WriteBreak);
        }
    }

    private void WriteBreak(DriverBreak rest)
    {
        json.WriteUnless("name", rest.Name, "");
        json.WriteNumber("duration", rest.Duration);
        json.WriteWindows(rest.Windows);
        if (rest.MaxLoad.Count > 0)
        {
            json.WriteLoads("maxLoad", problem.LoadKinds, kind => rest.MaxLoad[kind]);
        }
    }

    private void WriteShipment(Shipment shipment)
    {
        json.WriteUnless("id", shipment.Id, "");
        json.WriteString("pickup", data.Ids[shipment.Pickup]);
        json.WriteString("delivery", data.Ids[shipment.Delivery]);
        json.WriteLoads("amount", problem.LoadKinds, kind => shipment.Amount[kind]);
    }

    private void WriteProfiles()
    {
        if (data.Profiles.Length == 0)
        {
            return;
        }

        json.WriteStartObject("profiles");
        foreach (var profile in data.Profiles)
        {
            json.WriteStartObject(profile.Name);
            WriteMatrix("distances", profile.DistanceMatrix);
            WriteMatrix("times", profile.TimeMatrix);
            WriteMatrix("costs", profile.CostMatrix);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteMatrix(string key, double[] matrix)
    {
        if (matrix.Length == 0)
        {
            return;
        }

        json.WriteStartArray(key);
        for (var row = 0; row < problem.PlaceCount; row++)
        {
            json.WriteFigures(matrix.AsSpan(row * problem.PlaceCount, problem.PlaceCount));
            json.FlushWhenFull();
        }

        json.WriteEndArray();
    }
}
