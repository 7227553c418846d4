using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>Reads a sheet of stops together with a fleet's.</summary>
internal static class Day
{
    public static ProblemData Read(string stops, string fleet = null, ReadOptions options = null)
    {
        using var desk = new Desk();
        options ??= new ReadOptions();
        return Texts.Read(stops, fleet is null ? options : options with { FleetPath = desk.Put("fleet.csv", fleet) }).Data;
    }

    public static string Refusal(string stops, string fleet = null, ReadOptions options = null) =>
        Assert.Throws<InputException>(() => Read(stops, fleet, options)).Message;

    /// <summary>The only vehicle of a fleet with these columns, for one stop on the Earth.</summary>
    public static VehicleType Vehicle(string headings, string cells, ReadOptions options = null) =>
        Assert.Single(Read("id,lat,lon,demand\nd,50,8,\na,50,8.1,5", $"{headings}\n{cells}", options).Fleet);

    /// <summary>Each shipment as "id: pickup > delivery, amounts".</summary>
    public static string Shipments(this ProblemData data) => string.Join("; ", data.Shipments.Select(each =>
        $"{each.Id}: {data.Ids[each.Pickup]} > {data.Ids[each.Delivery]}, {string.Join(' ', each.Amount)}"));

    public static string WindowsOf(this ProblemData data, int place) =>
        string.Join(' ', new Problem(data).Windows(place).Select(window => $"{window.Opens}-{window.Closes}"));

    public static string AllWarnings(this ProblemData data) => string.Join('\n', data.Warnings);
}
