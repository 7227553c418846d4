namespace SomCluster.Routing.Model;

/// <summary>Turns a margin into windows that close sooner.</summary>
internal static class Margins
{
    /// <summary>The problem with no margin and narrower windows. One that is too short shrinks to its opening.</summary>
    public static ProblemData Applied(ProblemData data)
    {
        double Sooner(double opens, double closes) => Math.Max(opens, closes - data.Margin);
        TimeWindow Narrowed(TimeWindow window) => window with { Closes = Sooner(window.Opens, window.Closes) };
        double Closes(double closes, int place) =>
            place < data.DepotCount ? closes
            : data.Windows.ElementAtOrDefault(place) is [.., var last] ? Narrowed(last).Closes
            : Sooner(data.Opens.ElementAtOrDefault(place), closes);

        return data with
        {
            Margin = 0,
            Closes = [.. data.Closes.Select(Closes)],
            Windows =
            [
                .. data.Windows.Select((all, place) => place < data.DepotCount ? all : Array.ConvertAll(all, Narrowed)),
            ],
        };
    }
}
