namespace SomCluster.Cli.Tests;

/// <summary>Small inputs in VROOM's format.</summary>
internal static class VroomInputs
{
    /// <summary>Places in a row, 100 s apart. The steps drive 300 s where 200 s would do, and job 3 needs a skill.</summary>
    public const string Row = """
        { "vehicles": [{ "id": 9, "start_index": 0, "steps": [{ "type": "job", "id": 2 }, { "type": "job", "id": 1 }] }],
          "jobs": [{ "id": 1, "location_index": 1, "service": 10 },
                   { "id": 2, "location_index": 2, "time_windows": [[0, 250]] },
                   { "id": 3, "location_index": 2, "skills": [1] }],
          "matrices": { "car": { "durations": [[0, 100, 200], [100, 0, 100], [200, 100, 0]] } } }
        """;

    /// <summary>A start and two jobs on one meridian, each 0.01 degrees north of the last.</summary>
    public const string Meridian = """
        { "vehicles": [{ "id": 9, "start": [7, 45], "steps": [{ "type": "job", "id": 2 }, { "type": "job", "id": 1 }] }],
          "jobs": [{ "id": 1, "location": [7, 45.01] }, { "id": 2, "location": [7, 45.02] }] }
        """;

    /// <summary>An input with one more key at its top.</summary>
    public static string And(this string input, string member) => $"{{ {member}, {input[1..]}";
}
