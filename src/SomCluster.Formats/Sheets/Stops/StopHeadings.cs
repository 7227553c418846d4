using static SomCluster.Formats.Sheets.Content;

namespace SomCluster.Formats.Sheets;

/// <summary>The headings of a sheet of stops, in the senses of the <see cref="Lexicon"/>.</summary>
internal static class StopHeadings
{
    /// <summary>The headings of ids that version 1.0 knew, and below those of names. Its plans depend on them.</summary>
    public const string Ids = "id stopid stopno stopnumber stop# jobid orderid orderno ordernumber order# ordernr "
        + "deliveryid deliveryno locationid nodeid custno nr no number # ref reference code";

    public const string Names = "stop stopname name customerid customerno customernumber clientid kundennr "
        + "kundennummer customer customername client clientname business company recipient consignee store shop "
        + "location locationname site place node label order job delivery nom kunde nombre cliente nome naam klant "
        + "shiptoname shipto accountname companyname firma kdnr city";

    private const string OfAWindow = "nth time window open business work hours available service";
    private const string OfALoad = "total order need demand load quantity amount weight volume count number nth shipment "
        + "pallets parcels boxes crates pieces goods size to";

    private static readonly string[] Noise =
    [
        "delivery", "pickup", "origin", "destination", "customer", "stop", "place", "coordinates", "time", "arrival",
        "estimated", "daily",
    ];

    private static readonly Wording[] Wordings =
    [
        Wording.Spelled(Role.Id, Ids),
        Wording.Spelled(Role.Name, Names),
        new(Role.X, Amounts, "x", beside: "coordinates"),
        new(Role.Y, Amounts, "y", beside: "coordinates"),
        new(Role.Position, Figures, "latitude longitude, coordinates?", beside: "coordinates"),
        new(Role.Latitude, Figures, "latitude *, breadth?", beside: "coordinates"),
        new(Role.Longitude, Figures, "longitude *, length coordinates"),
        Wording.Spelled(Role.Longitude, "lange?", Figures),
        new(Role.Collection, Amounts,
            "pickup|returned|backhaul demand|load|quantity *?, pickup|returned|backhaul?",
            beside: OfALoad),
        new(Role.Demand, Amounts,
            "demand *, load, quantity, order|delivery|shipment quantity, need|delivery amount?, "
            + "order|shipment|load size?, total|need quantity|load?, amount?, size?, delivery?, need?"),
        new(Role.Release, AnyTime,
            "release?, goods|load|order ready|available?, ready depot?, ready|available load|loading?, "
            + "earliest depart|loading depot?, available depot?",
            beside: "time date from goods order"),
        new(Role.Closes, AnyTime,
            "latest date, latest start?, open|available to|end, window end|to|close|late|max|latest, time end|to, "
            + "delivery before, delivery to?, max time|arrival window?, closes, latest, close?, end?, to?, before?, "
            + "late?, max arrival?",
            beside: $"{OfAWindow} latest close"),
        new(Role.Opens, AnyTime,
            "earliest start, open|available from|start, window start|from|early|min|earliest, window open, "
            + "time start|from, delivery from|after, opens, earliest, ready time, open?, ready?, start?, from?, "
            + "after?, early?, min arrival?, earliest|ready date?",
            beside: $"{OfAWindow} earliest ready"),
        new(Role.Window, Spans,
            "window, open|business|work|delivery|service hours, opens time, open?, hours?, time?, available?, "
            + "from to?, start end?, nth?",
            beside: $"{OfAWindow} from to start end"),
        new(Role.Closed, Spans, "closed?", beside: $"{OfAWindow} break"),
        new(Role.Date, Dates, "date?, delivery|service|stop|route|estimated date"),
        Wording.Spelled(Role.Date, "day? weekday? wochentag? jour? dia? giorno?", Text),
        new(Role.Setup, AnyTime, "setup|parking timespan, setup?", beside: "timespan"),
        new(Role.Service, AnyTime,
            "service|dwell|unload timespan, dwell, stop duration|minutes|length, service?, duration?, unload?, "
            + "loading timespan?",
            beside: "timespan service dwell"),
        Wording.Spelled(Role.Service, "stoptime timeatstop minutes?", Figures),
        new(Role.Service, Amounts, "stop|customer time?", beside: "timespan"),
        new(Role.Penalty, Amounts, "penalty, skip penalty|cost", beside: "cost delivery"),
        new(Role.Priority, Any, "priority?", beside: "label order"),
        new(Role.Skills, Text | Amounts | Figures, "skill?", beside: "need nth vehicle driver id"),
        new(Role.Vehicle, Text | Figures,
            "pin vehicle|driver?, need vehicle|driver?, pin?, vehicle|driver?",
            beside: "id name type to"),
        new(Role.Shipment, Any, "shipment?, pickup delivery id|number?", beside: "id number"),
        Wording.Spelled(Role.Depot, "depot isdepot warehouse iswarehouse deposito lager"),
        Wording.Spelled(Role.Depot, "depotflag? ishub? entrepot? almacen? esdeposito? magazzino?", YesOrNo),
        Wording.Spelled(Role.Type, "type kind role stoptype locationtype nodetype category typ tipo art"),
        new(Role.Type, Any, "type?, pickup delivery?", beside: "stop place order service shipment"),
        new(Role.Name, Text | Amounts,
            "stop|place|customer|order id|number?, id?, stop|place|customer name?, name?, "
            + "stop|place|customer|order?"),
    ];

    public static Vocabulary WithCoordinates { get; } = new(
        roles => roles.Contains(Role.Position) || roles.IsSupersetOf([Role.X, Role.Y])
            || roles.IsSupersetOf([Role.Latitude, Role.Longitude]),
        Noise,
        Wordings);

    /// <summary>Beside a matrix, the stops need no coordinates.</summary>
    public static Vocabulary WithMatrix { get; } = WithCoordinates with
    {
        Suffices = roles => roles.Overlaps([Role.Id, Role.Name, Role.X, Role.Latitude, Role.Position, Role.Demand]),
    };

    /// <summary>The vocabulary that the options call for.</summary>
    public static Vocabulary For(ReadOptions options) =>
        (options is { MatrixPath: null, TimesPath: null } ? WithCoordinates : WithMatrix) with
        {
            Choices = new ColumnChoices("--column", options.Columns, ColumnChoices.RolesOf(WithCoordinates)),
        };
}
