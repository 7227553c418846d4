using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.Tests;

/// <summary>A heading is read as words, and weighed with what its column holds.</summary>
public class HeadingTests
{
    [Theory]
    [InlineData("Opens", "08:00",
        "Window_Begin|Lieferzeit von|Früheste Anlieferung|Heure de début|Hora inicio|ventana_inicio|Not before|"
        + "Earliest Delivery Time|Orario apertura|Godzina od|Tijdvak van|Öffnungszeit von|start_time_window|tw_min|"
        + "Opening hours from|Janela início|Au plus tôt|Visit after|开始时间")]
    [InlineData("Closes", "17:00",
        "Open until|Open_Till|Lieferzeit bis|Späteste Ankunft|Heure de fin|Hora fin|No later than|Deliver by|"
        + "Orario chiusura|Godzina do|Tijdvak tot|TW max|window_end_min|Cut-off time|Due by|Au plus tard")]
    [InlineData("Window", "8:00-9:00",
        "Öffnungszeiten|Plage horaire|Franja horaria|Delivery hours|Business hours|Time|Window (min)|Okno czasowe|"
        + "Lieferzeitfenster|2nd window|Tijdvenster")]
    [InlineData("Service", "12",
        "Tiempo de descarga|Durée de service (min)|Entladedauer|Minutes on site|Time at customer|svc_time|"
        + "Czas obsługi|Tempo di servizio|Stop time|Aufenthaltsdauer (Sek.)|Job duration")]
    [InlineData("X", "12.5", "pos_x|Coordonnée X|X-Koordinate|customer_x|Współrzędna X|node x")]
    [InlineData("Latitude", "12.5", "Szerokość geograficzna|Широта|纬度|store_lat_deg|Breite")]
    [InlineData("Demand", "12",
        "Required quantity|Bestellmenge|Quantité livrée|Cantidad pedido|Liefermenge|Zapotrzebowanie")]
    [InlineData("Collection", "12",
        "Pickup|Pick-up (kg)|Returns|Abholmenge|Recogida|Pallets to collect|pickup_demand|Leergut")]
    [InlineData("Release", "09:30", "Release time|Goods ready|Ready at depot|Bereitstellung")]
    [InlineData("Name", "J17", "Job No|Booking|Site ID|Auftragsnummer")]
    [InlineData("Priority", "3", "Importance|Prio|Urgency level")]
    [InlineData("Setup", "4", "Set-up (min)|Rüstzeit|Parking time|Temps de préparation")]
    [InlineData("Skills", "gas", "Required skills|Qualifikation|Compétences requises|Skill 2")]
    [InlineData("", "12", "Service level|Invoice total|Floor|Order value|Phone|Postcode|Travel time")]
    [InlineData("", "High Street", "To|From|Pickup notes|Open|Service|Ship to address")]
    public void A_stop_column(string role, string cell, string headings) =>
        Assert.Equal("", Strays(StopHeadings.WithCoordinates, role, cell, headings));

    [Theory]
    [InlineData("Capacity", "900",
        "Truck capacity (kg)|Max. Zuladung|Capacité max|Capacidad máxima|load_limit|Ładowność")]
    [InlineData("Count", "3", "Number of trucks|No. of vehicles|num_vehicles|Anzahl Fahrzeuge|Nombre|Qty available")]
    [InlineData("Name", "van", "Nombre|Vehicle No|truck_id|Nazwa")]
    [InlineData("Available", "no", "Available|In service|Verfügbar|Disponible|is_active|Status")]
    [InlineData("FixedCost", "80",
        "Activation cost|Vehicle cost|Daily rate|Coût fixe (€)|Kosten pro Tag|Costo fijo|usage_cost")]
    [InlineData("CostPerDistance", "0.4",
        "Running cost per mile|Costo por km|€ cost/km|Kilometerkosten|diesel_cost_per_km")]
    [InlineData("CostPerHour", "30", "Hourly rate|Driver cost per hour|Stundensatz|Coût horaire|Cost per minute")]
    [InlineData("Duration", "480",
        "Max shift length|Maximale Arbeitszeit|max_route_time_min|Working hours|Jornada máxima")]
    [InlineData("MaxDriving", "480", "Max driving time|Max. Lenkzeit (h)|max_travel_time|Temps de conduite max")]
    [InlineData("MaxStops", "20",
        "Max stops|Stop limit|max_tasks|Max. Stopps|Máximo de paradas|Max number of deliveries")]
    [InlineData("Distance", "200", "Max km per day|Range (mi)|Distancia máxima|max_daily_distance")]
    [InlineData("Opens", "07:00", "Start|Arbeitsbeginn|Inicio turno|Departure time|work_start|Heure de départ")]
    [InlineData("Break", "30", "Break|Lunch (min)|Pausendauer|Break 2 duration|Descanso")]
    [InlineData("Speed", "40", "Speed (km/h)|avg_speed_kmh|Vitesse moyenne|Speed mph")]
    public void A_fleet_column(string role, string cell, string headings) =>
        Assert.Equal("", Strays(FleetHeadings.For(new ReadOptions()), role, cell, headings));

    [Theory]
    [InlineData("Dock open,Dock close", "08:00,12:00")]
    [InlineData("Rampe ab,Rampe bis", "08:00,12:00")]
    [InlineData("Heure min,Heure max", "8h00,12h00")]
    [InlineData("First delivery time,Last delivery time", "08:00,12:00")]
    [InlineData("TW_Open,TW_Kiinni", "08:00,12:00")]
    [InlineData("min_time,max_time", "480,720")]
    [InlineData("TW1,TW2", "480,720")]
    public void Two_headings_that_differ_by_a_bound_are_a_window(string headings, string cells) =>
        Assert.Equal("480-720", Day.Read($"id,x,y,{headings}\nd,0,0,,\na,1,1,{cells}").WindowsOf(1));

    [Theory]
    [InlineData("Poids de la commande")]
    [InlineData("Gesamtgewicht")]
    [InlineData("Peso a entregar")]
    [InlineData("Package weight")]
    [InlineData("Вес заказа")]
    public void A_weight_is_the_load_whatever_stands_around_it(string heading) =>
        Assert.Equal(["weight"], Day.Read($"id,x,y,{heading}\nd,0,0,0\na,1,1,7").LoadNames);

    [Theory]
    [InlineData("Aukeaa,Sulkeutuu", "08:00,", "09:00", "--column opens=Aukeaa --column closes=Sulkeutuu")]
    [InlineData("Lunch break", "", "12:00-13:00", "--column \"closed=Lunch break\"")]
    [InlineData("Aikaikkuna", "", "8-10 am", "--column window=Aikaikkuna")]
    [InlineData("Service crane", "", "25", "--column \"service=Service crane\"")]
    public void A_column_that_looks_like_a_rule_stops_the_run_with_a_remedy_that_works(
        string headings, string first, string last, string remedy)
    {
        var sheet = $"id,x,y,{headings}\nd,0,0,{(first.Length > 0 ? "," : "")}\na,1,1,{first}{last}";
        string[] chosen =
            [.. remedy.Split("--column ", StringSplitOptions.RemoveEmptyEntries).Select(each => each.Trim(' ', '"'))];

        Assert.Contains($"as in {remedy}.", Day.Refusal(sheet));
        Assert.Empty(Day.Read(sheet, null, new ReadOptions { Columns = chosen }).CarriedNames);
    }

    [Theory]
    [InlineData("id,x,y,e,u\nd,0,0,0,300\na,1,1,20,60\nb,2,2,0,90\nc,3,3,200,260",
        "pass --column opens=e --column closes=u.")]
    [InlineData("id,x,y,item\nd,0,0,\na,1,1,{weight: 3}", "packs rules into one cell")]
    [InlineData("id,x,y\nd,9.1912,45.4641\na,9.2047,45.4862\nb,9.1523,45.4501", "look like degrees")]
    [InlineData("id,x,y,window\nd,0,0,\na,1,1,bay", "pass --column carry=window.")]
    public void Cells_that_belie_their_heading_stop_the_run(string sheet, string message) =>
        Assert.Contains(message, Day.Refusal(sheet));

    [Theory]
    [InlineData("Ordered at", "09:12")]
    [InlineData("Last visit", "2031-02-01 10:15")]
    [InlineData("Order date", "2031-02-01")]
    [InlineData("Service level", "2")]
    [InlineData("Pickup code", "4411")]
    [InlineData("Priority", "Gold")]
    [InlineData("Signature required", "yes")]
    [InlineData("Shipment no", "A17")]
    [InlineData("Driver", "Kim")]
    [InlineData("Delivery charge", "4.50")]
    [InlineData("Cargo", "frozen")]
    [InlineData("Slot", "A3")]
    [InlineData("Parking", "2")]
    [InlineData("Fine", "30")]
    [InlineData("Garage", "yes")]
    public void A_column_that_is_no_rule_is_carried(string heading, string cell) =>
        Assert.Equal([heading], Day.Read($"id,x,y,{heading}\nd,0,0,\na,1,1,{cell}").CarriedNames);

    [Fact]
    public void A_customer_that_is_a_warehouse_is_no_depot() =>
        Assert.Equal(["d", "a"], Day.Read("id,x,y,Customer type\nd,0,0,\na,1,1,Warehouse").Ids);

    [Fact]
    public void The_user_gives_roles_and_units_and_overrules_a_heading()
    {
        var data = Day.Read(
            "Piste;Pohjoinen;Itä;Kesto;Määrä;Opens;Secret\nd;60,1;24,9;;;;\na;60,2;25,0;90;4;08:00;x",
            "Auto;Kuorma;Tunnit\nIso;2;7",
            new ReadOptions
            {
                Columns =
                [
                    "id=piste", "latitude=Pohjoinen", "longitude=Itä", "service:s=Kesto", "demand:kg=Määrä",
                        "carry=Opens",
                    "ignore=Secret",
                ],
                FleetColumns = ["name=Auto", "capacity:t=Kuorma", "max-duration:h=Tunnit"],
            });

        Assert.Equal(("a", 60.2, 25, 1.5, 4), (data.Ids[1], data.Y[1], data.X[1], data.Service[1], data.Demands[0][1]));
        Assert.Equal(["Opens"], data.CarriedNames);
        Assert.Equal(("Iso", 2000, 420), (data.Fleet[0].Name, data.Fleet[0].Capacity[0], data.Fleet[0].MaxDuration));
    }

    [Fact]
    public void The_user_says_of_which_end_load_vehicle_or_window_a_column_is()
    {
        string[] columns =
        [
            "pickup-x=A1", "pickup-y=A2", "x=B1", "y=B2", "demand:frozen=TK", "demand:dry=TR", "service:lorry=Iso",
            "window=W", "window:2=V",
        ];

        var data = Day.Read(
            "id,A1,A2,B1,B2,TK,TR,Iso,W,V\nd,,,0,0\nS,1,2,3,4,5,6,7,8:00-9:00,10:00-11:00",
            "name,capacity frozen\nlorry,9",
            new ReadOptions { Columns = columns });

        Assert.Equal("S: S pickup > S delivery, 6 5", data.Shipments());
        Assert.Equal([0, 1, 3], data.X);
        Assert.Equal([0, 7, 7], data.CategoryTimes[0].Service);
        Assert.Equal("480-540 600-660", data.WindowsOf(2));
    }

    [Theory]
    [InlineData("demand", "--column takes ROLE=HEADING")]
    [InlineData("servise=x", "Did you mean service?")]
    [InlineData("demand=Qty", "--column names the column 'Qty', but the headings are 'id', 'x', 'y'.")]
    public void A_wrong_choice_is_refused(string choice, string message) =>
        Assert.Contains(message, Day.Refusal("id,x,y\nd,0,0", null, new ReadOptions { Columns = [choice] }));

    [Fact]
    public void A_fleet_column_that_looks_like_a_rule_stops_the_run_and_another_gets_a_warning()
    {
        const string Stops = "id,x,y\nd,0,0";
        const string Fleet = "name,Overtime after,Year,Colour\nvan,8,2029,red";

        Assert.Contains("pass --fleet-column \"ignore=Overtime after\".", Day.Refusal(Stops, Fleet));
        Assert.Contains(
            "not used: 'Year', 'Colour'.",
            Day.Read(Stops, Fleet, new ReadOptions { FleetColumns = ["ignore=Overtime after"] }).AllWarnings());
    }

    [Theory]
    [InlineData("id,x,y,,\nd,0,0,,\na,1,1,,\n,,,,seen by Ola")]
    [InlineData("id,x,y\nd,0,0\na,1,1\n\nPrinted on Monday")]
    [InlineData("id,x,y\nd,0,0\na,1,1\n\n,,1500")]
    [InlineData("id,x,y\nd,0,0\na,1,1,,ring first")]
    public void A_stray_note_is_no_stop(string sheet) => Assert.Equal(["d", "a"], Day.Read(sheet).Ids);

    private static string Strays(Vocabulary vocabulary, string role, string cell, string headings) => string.Join('|',
        from heading in headings.Split('|')
        let found = $"{vocabulary.MeaningOf(new Heading(0, heading), CellContent.Of([cell]))?.Role}"
        where found != role
        select $"{heading}={found}");
}
