using System.Text.Json;

namespace SomCluster.Formats.Json;

/// <summary>Writes a JSON problem, leaving out whatever has its default value.</summary>
internal sealed class ProblemJsonWriter(Utf8JsonWriter json, Problem problem)
{
    private readonly ProblemData data = problem.Data;

    private bool OnEarth => data.Metric == Metric.GreatCircle && problem.HasCoordinates;

    public void Write()
    {
        json.WriteStartObject();
        WriteUnless("name", data.Name, "");
        json.WriteString("objective", JsonVocabulary.Objectives.NameOf(data.Objective));
        if (data.Metric is not (Metric.Euclidean or Metric.GreatCircle))
        {
            json.WriteString("metric", JsonVocabulary.Metrics.NameOf(data.Metric));
        }

        json.WriteString("rounding", JsonVocabulary.Roundings.NameOf(data.Rounding));
        WriteUnless("speed", Speed(), OnEarth ? double.NaN : 60);
        WriteIf("clockTimes", data.ClockTimes);
        WriteIf("allowUnserved", data.AllowUnserved);
        WriteUnless("maxVehicles", data.VehicleLimit, VehicleType.Unlimited);
        if (problem.LoadKinds > 0)
        {
            json.WriteStrings("loads", data.LoadNames);
        }

        json.WriteObjects("fleet", data.Fleet, WriteType);
        json.WriteObjects("depots", Enumerable.Range(0, data.DepotCount), WritePlace);
        json.WriteObjects("stops", problem.Stops, WritePlace);
        WriteMatrix("distances", data.DistanceMatrix);
        WriteMatrix("times", data.TimeMatrix);
        json.WriteEndObject();
    }

    /// <summary>Division rounds, so the speed that gives back the very same travel times may be a neighbour.</summary>
    private double Speed()
    {
        var speed = 60 / data.TimePerDistance;
        double[] candidates = [Math.Round(speed, 9), speed, Math.BitIncrement(speed), Math.BitDecrement(speed)];
        return candidates.FirstOrDefault(candidate => 60 / candidate == data.TimePerDistance, speed);
    }

    private void WriteType(VehicleType type)
    {
        WriteUnless("name", type.Name, "");
        WriteUnless("count", type.Count, VehicleType.Unlimited);
        if (type.Capacity.Any(double.IsFinite))
        {
            WriteLoads("capacity", type.CapacityFor);
        }

        WriteUnless("fixedCost", type.FixedCost, 0);
        WriteUnless("costPerDistance", type.CostPerDistance, 1);
        WriteUnless("shiftStart", type.ShiftStart, 0);
        WriteUnless("shiftEnd", type.ShiftEnd, double.PositiveInfinity);
        WriteUnless("maxDuration", type.MaxDuration, double.PositiveInfinity);
        WriteUnless("maxDistance", type.MaxDistance, double.PositiveInfinity);
        json.WriteString("start", data.Ids[type.Start]);
        WriteUnless("end", data.Ids[type.Open ? type.Start : type.EndPlace], data.Ids[type.Start]);
        WriteIf("open", type.Open);
    }

    private void WritePlace(int place)
    {
        json.WriteString("id", data.Ids[place]);
        if (problem.HasCoordinates)
        {
            json.WriteNumber(OnEarth ? "longitude" : "x", data.X[place]);
            json.WriteNumber(OnEarth ? "latitude" : "y", data.Y[place]);
            if (data.Z.Length > 0 && !OnEarth)
            {
                json.WriteNumber("z", data.Z[place]);
            }
        }

        WriteUnless("opens", problem.Opens(place), 0);
        WriteUnless("closes", problem.Closes(place), double.PositiveInfinity);
        if (place >= data.DepotCount)
        {
            WriteLoads("demand", kind => problem.Demand(place, kind));
            WriteUnless("service", problem.Service(place), 0);
            WriteUnless("penalty", problem.Penalty(place), double.PositiveInfinity);
        }

        json.WriteCarried(data, place);
    }

    private void WriteLoads(string key, Func<int, double> load)
    {
        if (problem.LoadKinds == 1)
        {
            json.WriteFigure(key, load(0));
        }
        else if (problem.LoadKinds > 1)
        {
            json.WritePropertyName(key);
            WriteRow([.. Enumerable.Range(0, problem.LoadKinds).Select(load)]);
        }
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
            WriteRow(matrix.AsSpan(row * problem.PlaceCount, problem.PlaceCount));
            json.FlushWhenFull();
        }

        json.WriteEndArray();
    }

    private void WriteRow(ReadOnlySpan<double> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteFigure(value);
        }

        json.WriteEndArray();
    }

    private void WriteUnless(string key, double value, double usual)
    {
        if (value != usual)
        {
            json.WriteNumber(key, value);
        }
    }

    private void WriteUnless(string key, string value, string usual)
    {
        if (value != usual)
        {
            json.WriteString(key, value);
        }
    }

    private void WriteIf(string key, bool value)
    {
        if (value)
        {
            json.WriteBoolean(key, true);
        }
    }
}
