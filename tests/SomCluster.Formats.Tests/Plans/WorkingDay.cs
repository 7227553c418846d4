namespace SomCluster.Formats.Tests;

/// <summary>A route on a line, with every kind of step, whose times and loads are worked out by hand.</summary>
internal static class WorkingDay
{
    /// <summary>
    /// The van leaves at 08:00 with 6. It is at the shop from 08:10 to 08:15, and reloads from 08:25 to 08:35. It
    /// picks the box up at 08:55, rests half-way from 09:05 to 09:20, and delivers at 09:30.
    /// </summary>
    public const string Problem = """
        {
          "warnings": ["The <b>speed</b> is a guess."],
          "depots": [{ "id": "yard", "x": 0, "y": 0, "opens": "08:00" }],
          "stops": [
            { "id": "shop", "x": 10, "y": 0, "demand": 6, "collection": 2, "service": 5, "skills": ["lift"],
              "windows": [["06:00", "07:00"], ["08:00", "08:10"]] }
          ],
          "shipments": [{ "id": "box", "amount": 7, "pickup": { "x": 0, "y": 20 }, "delivery": { "x": 0, "y": 40 } }],
          "fleet": [{
            "name": "van", "count": 1, "capacity": 8, "open": true, "skills": ["lift"], "maxReloads": 1, "reloadTime": 10,
            "breaks": [{ "name": "tea", "duration": 15, "opens": "09:05", "closes": "09:05" }]
          }]
        }
        """;

    public static SolveResult Result { get; } = Results.Of(Texts.Read(Problem), [1, 0, 2, 3]);
}
