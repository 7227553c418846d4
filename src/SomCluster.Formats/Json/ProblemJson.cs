using System.Text.Json;
using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Json;

/// <summary>The JSON problem, which says all that the model can. It is whole in itself: no key names a file.</summary>
internal static class ProblemJson
{
    /// <summary>Reads and validates a document, such as the body of a request.</summary>
    /// <exception cref="InputException">It is not a valid problem.</exception>
    public static Problem Read(ReadOnlyMemory<byte> text, string fileName)
    {
        var data = Nights.Apply(Parse(text, fileName, new ReadOptions(), []));
        return InputFile.Naming(fileName, () => new Problem(data));
    }

    /// <summary>Writes a document that reads back to the same problem.</summary>
    public static void Write(Stream stream, Problem problem, bool withWarnings = true) =>
        JsonOutput.Write(stream, indented: false, json => Write(json, problem, withWarnings));

    /// <summary>Writes the same as one value of a larger document.</summary>
    public static void Write(Utf8JsonWriter json, Problem problem, bool withWarnings = true) =>
        new ProblemJsonWriter(json, problem, withWarnings).Write();

    public static ProblemData Parse(
        ReadOnlyMemory<byte> text, string fileName, ReadOptions options, List<string> notices)
    {
        var whole = JsonPart.Whole(text, fileName);
        var parts = Parts(whole);
        var units = new JsonUnits(parts.TryGetValue("hour", out var hour) ? hour.Open().Positive() : JsonUnits.Minutes);
        var rules = new JsonStopRules(units);
        var data = ReadPlaces(whole, parts, units, rules) with { Hour = units.Hour };
        if (parts.TryGetValue("profiles", out var profiles))
        {
            data = data with { Profiles = JsonMatrices.ReadProfiles(profiles, data) };
        }

        foreach (var part in parts.Values)
        {
            data = Apply(data, part, units);
        }

        if (!parts.ContainsKey("fleet") && data.DepotCount > 1)
        {
            data = data with { Fleet = ProblemBuilder.DefaultFleet(data.DepotCount) };
        }

        if (data.Metric == Metric.GreatCircle && !parts.ContainsKey("speed"))
        {
            data = data with { TimePerDistance = data.Hour / ProblemBuilder.RoadSpeed };
        }

        data = rules.AddTo(data, fleetFollows: options.FleetPath is not null);
        notices.AddRange(Notices(data, parts.ContainsKey("speed"), options));
        if (!parts.ContainsKey("speed") && data is { Metric: Metric.GreatCircle, TimeMatrix: [], DistanceMatrix: [] }
            && options is { Speed: null, MatrixPath: null, TimesPath: null })
        {
            data = data.WithWarning(ProblemWarnings.AssumedSpeed("'speed'"));
        }

        var named = data.Fleet.Select(type => type.Profile).Except([""]).Select(InputFile.Quote);
        if (!parts.ContainsKey("profiles") && options.FleetPath is null && Listing.Of(named) is [_, ..] idle)
        {
            data = data.WithWarning(ProblemWarnings.Idle(idle));
        }

        data = parts.ContainsKey("clockTimes") ? data : data with { ClockTimes = units.ClockTimesSeen > 0 };

        // A document that brings its own warnings was written from a problem that has been read before.
        if (!parts.ContainsKey("warnings"))
        {
            data = Cautions.Add(data, options);
            data = Cautions.MayBeDegrees(data) && options.MatrixPath is null
                ? data.WithWarning("x and y are points on a plane. If they are degrees, call them longitude and latitude.")
                : data;
        }

        return data;
    }

    private static IEnumerable<string> Notices(ProblemData data, bool hasSpeed, ReadOptions options)
    {
        if (data.Priorities.Any(priority => priority > 0) && !data.AllowUnserved && !options.AllowUnserved
            && !data.Penalties.Any(double.IsFinite))
        {
            yield return "'priority' changes nothing while every stop must be served. 'allowUnserved' lifts that.";
        }

        var unused = data.Profiles.Select(profile => profile.Name)
            .Except(["", .. data.Fleet.Select(type => type.Profile)]);
        if (options.FleetPath is null && Listing.Of(unused.Select(InputFile.Quote)) is [_, ..] listed)
        {
            yield return $"These 'profiles' change nothing, since no type in 'fleet' names them: {listed}.";
        }

        if (hasSpeed && data.TimeMatrix.Length > 0)
        {
            yield return "'speed' changes nothing: 'times' gives the travel times.";
        }

        if (data.Rounding != Rounding.None && !RoundingRule.Applies(data))
        {
            yield return "'rounding' changes nothing: a matrix is taken as given, and TSPLIB's metrics round by rule.";
        }
    }

    private static Dictionary<string, JsonPart> Parts(JsonPart whole)
    {
        var json = whole.Open();
        json.Expect(JsonTokenType.StartObject, "an object with 'depots' and 'stops'");
        var ahead = json;
        return ahead.NextKey() && ahead.Key is "feasible" or "routes"
            ? throw InputFile.Error(whole.FileName, 0, "This is a plan, where a problem is expected.")
            : json.Parts(JsonVocabulary.ProblemKeys, "a problem");
    }

    private static ProblemData ReadPlaces(
        JsonPart whole, Dictionary<string, JsonPart> parts, JsonUnits units, JsonStopRules rules)
    {
        if (parts.TryGetValue("loads", out var loads))
        {
            units.DeclareLoads(loads);
        }

        var places = new JsonPlaces(units, rules);
        var shipments = new JsonShipments(places, rules, units);
        JsonPart Needed(string key) =>
            parts.TryGetValue(key, out var list) ? list : throw whole.Error($"A problem needs a list of '{key}'.");
        places.Read(Needed("depots"), depots: true);
        if (parts.ContainsKey("stops") || !parts.ContainsKey("shipments"))
        {
            places.Read(Needed("stops"), depots: false);
        }

        if (parts.TryGetValue("shipments", out var listed))
        {
            shipments.Read(listed);
        }

        var data = places.ToData(whole);
        return data.DepotCount > 0
            ? shipments.AddTo(data)
            : throw parts["depots"].Error("'depots' is empty, and a problem needs one.");
    }

    private static ProblemData Apply(ProblemData data, JsonPart part, JsonUnits units)
    {
        var json = part.Open();
        return part.Key switch
        {
            "name" => data with { Name = json.Text() },
            "objective" => data with { Objective = json.Choice(JsonVocabulary.Objectives) },
            "rounding" => data with { Rounding = json.Choice(JsonVocabulary.Roundings) },
            "metric" => data.Metric == Metric.GreatCircle
                ? throw json.Error(
                    "'metric' is for x and y. Latitude and longitude always give great-circle kilometres.")
                : data with { Metric = json.Choice(JsonVocabulary.Metrics) },
            "speed" => data with { TimePerDistance = data.Hour / json.Positive() },
            "backhauls" => data with
            {
                Backhauls = json.Kind is not (JsonTokenType.True or JsonTokenType.False)
                    ? json.Choice(JsonVocabulary.BackhaulRules)
                    : json.Flag() ? Backhauls.Last : Backhauls.Anywhere,
            },
            "warnings" => data with { Warnings = json.Names() },
            "clockTimes" => data with { ClockTimes = json.Flag() },
            "maxVehicles" => data with { VehicleLimit = json.Count(1) },
            "allowUnserved" => data with { AllowUnserved = json.Flag() },
            "margin" => data with { Margin = json.Amount() },
            "fleet" => new JsonFleet(data, units).Read(part),
            "distances" => data with { DistanceMatrix = JsonMatrices.Read(part, data) },
            "times" => data with { TimeMatrix = JsonMatrices.Read(part, data) },
            _ => data,
        };
    }
}
