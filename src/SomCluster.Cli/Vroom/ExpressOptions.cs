using System.Text.Json;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>Reads the <c>options</c> of a request to vroom-express.</summary>
internal static class ExpressOptions
{
    public static VroomOptions Read(VroomObject root, Action<string> warn)
    {
        var options = new VroomOptions();
        var given = root["options"];
        foreach (var part in given?.Open().Kind is null or JsonTokenType.Null ? [] : given.Value.Members())
        {
            var json = part.Open();
            switch (part.Key, json.Kind)
            {
                case ("g", _):
                    options = options with { Geometry = IsTruthy(ref json) };
                    break;
                case ("c", _):
                    options = options with { PlanMode = IsTruthy(ref json) };
                    break;
                case ("x", JsonTokenType.Number):
                    options = options with { Level = Math.Min(json.Count(0), VroomOptions.HighestLevel) };
                    break;
                case ("l", JsonTokenType.Number):
                    options = options with { Limit = new OptionValue("options.l", json.Text()).Seconds() };
                    break;

                // A job gets its share of the cluster's workers, whatever number of threads it asks for.
                case ("t", JsonTokenType.Number) or (_, JsonTokenType.Null):
                    break;
                default:
                    warn($"The option {InputFile.Quote(part.Key)} changes nothing. There are g and c, "
                        + "and l, t and x, which must be numbers.");
                    break;
            }
        }

        return options;
    }

    /// <summary>As JavaScript has it.</summary>
    private static bool IsTruthy(ref JsonCursor json) => json.Kind switch
    {
        JsonTokenType.False or JsonTokenType.Null => false,
        JsonTokenType.Number => json.Number() != 0,
        JsonTokenType.String => json.Text() != "",
        _ => true,
    };
}
