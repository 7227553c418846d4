namespace SomCluster.Formats.Tests;

public sealed class MatrixFileTests : IDisposable
{
    /// <summary>The depot is not the first row, so the file's order is not the model's.</summary>
    private const string Stops = "id,lat,lon,depot\na,52.1,13.1,\nd,52.2,13.2,yes\nb,52.3,13.3,";

    private const double NoRoad = double.PositiveInfinity;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("0,1,2.5\n3,0,4\nnull,6,0")]
    [InlineData("0;1;2,5\n3;0;4\n-;6;0")]
    [InlineData("a,d,b\n0,1,2.5\n3,0,4\nnull,6,0")]
    [InlineData("a,0,1,2.5\nd,3,0,4\nb,null,6,0")]
    [InlineData("a,d,b\na,0,1,2.5\nd,3,0,4\nb,null,6,0")]
    [InlineData("Road km\n\nfrom/to,b,a,d\nd,4,3,\nb,,null,6\na,2.5,,1")]
    [InlineData(",a,z,d,b\na,0,9,1,2.5\nz,9,0,9,9\nd,3,9,0,4\nb,inf,9,6,0")]
    [InlineData("from,to,km\na,d,1\na,b,2.5\nd,a,3\nd,b,4\nb,a,null\nb,d,6\nb,b,0")]
    [InlineData("""{"code":"Ok","distances":[[0,1000,2500],[3000,0,4000],[null,6000,0]]}""")]
    [InlineData("""{"durations":[[0,60,150],[180,0,240],[null,360,0]],"code":"Ok"}""")]
    public void Every_layout_gives_the_same_roads(string matrix)
    {
        var problem = Read(matrix).Problem;

        Assert.Equal(["d", "a", "b"], problem.Data.Ids);
        Assert.Equal([0, 3, 4, 1, 0, 2.5, 6, NoRoad, 0], problem.Data.DistanceMatrix);
    }

    [Theory]
    [InlineData("from,to,distance,time (s)\na,d,1,90\na,b,2,60\nd,b,4,60")]
    [InlineData("""{"distances":[[0,1000,1],[1000,0,1],[1,1,0]],"durations":[[0,90,1],[90,0,1],[1,1,0]]}""")]
    public void Times_become_minutes(string matrix)
    {
        var problem = Read(matrix).Problem;

        Assert.Equal((1, 1.5), (problem.Distance(0, 1), problem.TravelTime(0, 1)));
    }

    [Fact]
    public void A_triangle_serves_both_ways()
    {
        var reading = Read(",a,d,b\na,0\nd,1,0\nb,2,4,0");

        Assert.Equal([0, 1, 4, 1, 0, 2, 4, 2, 0], reading.Problem.Data.DistanceMatrix);
        Assert.Contains(reading.Notices, notice => notice.Contains("each leg is as long both ways"));
    }

    [Theory]
    [InlineData("id\n1\n2\n3", "0,1,2\n3,0,4\n5,6,0")]
    [InlineData("id,demand\n0,0\n1,1\n2,1", "0,1,2\n3,0,4\n5,6,0")]
    [InlineData("id\n1\n2\n3", ",3,2,1\n3,0,6,5\n2,4,0,3\n1,2,1,0")]
    public void Stops_need_no_coordinates_and_ids_may_be_numbers(string stops, string matrix) =>
        Assert.Equal([0, 1, 2, 3, 0, 4, 5, 6, 0], Read(matrix, stops).Problem.Data.DistanceMatrix);

    [Fact]
    public void A_matrix_for_a_research_file_follows_its_node_numbers()
    {
        const string Vrp = "TYPE: CVRP\nDIMENSION: 2\nCAPACITY: 5\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
            + "1 0 0\n2 3 4\nDEMAND_SECTION\n1 1\n2 0\nDEPOT_SECTION\n2\n-1\n";

        Assert.Equal([0, 7.5, 1.5, 0], Read("0,1.5\n7.5,0", Vrp).Problem.Data.DistanceMatrix);
    }

    [Theory]
    [InlineData("0,1\n3,0", "The matrix has 2 rows, but 3 places.")]
    [InlineData("0,1,2,3\n3,0,4,5\n5,6,0,7", "The matrix has 4 columns, but 3 places.")]
    [InlineData(",a,d,c\na,0,1,2\nd,3,0,4\nc,5,6,0", "The matrix has no row for 'b'. Its ids, such as 'c', must be")]
    [InlineData("0,1,2\n3,0,\n5,6,0", "line 2: The distance from 'd' to 'b' is blank.")]
    [InlineData("0,1,2\n3,0,-4\n5,6,0", "line 2: Column C has '-4', where a number of 0 or more is expected")]
    [InlineData("from,to,km\na,d,1\na,b,2", "There is no leg from 'd' to 'b'.")]
    [InlineData("from,to,km\na,d,1\nD,a,3\na,b,2\nb,a,2\nd,b,4\nb,d,4", "There is no leg from 'd' to 'a'.")]
    [InlineData("from,to,km\na,d,1\na,d,2", "line 3: This leg is on line 2 too.")]
    [InlineData("""{"code":"TooBig","message":"Too many"}""", "answered 'Too many' (TooBig)")]
    [InlineData("""{"code":"Ok","durations":[[0,1],[1,0]]}""", "'durations' must have 3 rows of 3 numbers")]
    [InlineData("""{"code":"Ok","routes":[]}""", "neither 'durations' nor 'distances'")]
    [InlineData("""{"code":"Ok","durations":[[0,1""", "line 1: The JSON is damaged or cut short.")]
    [InlineData(
        """{"sources":[{"location":[13.2,52.2]},{"location":[13.1,52.1]},{"location":[13.3,52.3]}]}""",
        "Its point 1 is at 'd', but the problem's place 1 is 'a'.")]
    public void A_matrix_that_does_not_fit_is_refused(string matrix, string message)
    {
        var refusal = Assert.Throws<InputException>(() => Read(matrix)).Message;

        Assert.StartsWith(desk.PathOf("roads"), refusal);
        Assert.Contains(message, refusal);
    }

    [Theory]
    [InlineData("from,to,km\nD,a,1\na,b,2\nb,d,3", "The problem has no 'D', which is on line 2.")]
    [InlineData("to,km\na,1\nb,2\nd,3", "line 1: A list of legs needs the columns from, to")]
    public void A_slip_in_a_list_of_legs_is_named(string legs, string message) =>
        Assert.Contains(message, Texts.Refusal(Stops, new ReadOptions { MatrixPath = desk.Put("legs.csv", legs) }));

    [Fact]
    public void Too_many_stops_are_refused_before_the_matrix_is_opened() => Assert.Contains(
        "10,001 stops, and with a matrix the limit is 10,000",
        Texts.Refusal($"id\n{string.Join('\n', Enumerable.Range(0, 10_002))}", new ReadOptions { MatrixPath = "none" }));

    [Theory]
    [InlineData("id\n7\n8\n12", ",12.0,8.0,7.0\n12.0,0,6,5\n8.0,4,0,3\n7.0,2,1,0")]
    [InlineData("id\n007\n008\n012", "from,to,km\n7,8,1\n7,12,2\n8,7,3\n8,12,4\n12,7,5\n12,8,6")]
    [InlineData("id,town\n1,Ayr\n2,Oban\n3,Wick", ",WICK,Oban,Ayr\nWICK,0,6,5\nOban,4,0,3\nAyr,2,1,0")]
    [InlineData("id\na\nb\nc", "0,1,2,,\n3,0,4,,ferry on Mondays\n5,6,0,,")]
    [InlineData("id\na\nb\nc", ",a,b,c,remark\na,0,1,2,\nb,3,0,4,toll\nc,5,6,0,\n\nfrom the atlas")]
    [InlineData("id\na\nb\nc", "Origen;Destino;Distancia\na;b;1\na;c;2\nb;a;3\nb;c;4\nc;a;5\nc;b;6")]
    public void Labels_are_matched_and_notes_passed_over(string stops, string matrix) =>
        Assert.Equal([0, 1, 2, 3, 0, 4, 5, 6, 0], Read(matrix, stops).Problem.Data.DistanceMatrix);

    [Fact]
    public void Stops_at_one_address_share_its_row() => Assert.Equal(
        [0, 9, 9, 8, 0, 0, 8, 0, 0],
        Read(",Ayr,Oban\nAyr,0,9\nOban,8,0", "id,town\n1,Ayr\n2,Oban\n3,Oban").Problem.Data.DistanceMatrix);

    [Theory]
    [InlineData("Fahrzeit (Sek.),a,b\na,0,900\nb,900,0")]
    [InlineData("minutes,a,b\na,0,15\nb,15,0")]
    [InlineData("Driving hours\n,a,b\na,0,0.25\nb,0.25,0")]
    [InlineData("Durée,a,b\na,0:00,0:15\nb,0:15,0:00")]
    public void A_table_that_says_that_it_holds_times_is_not_stretched_by_the_speed(string matrix) => Assert.Equal(
        15, Texts.Read("id\na\nb", new ReadOptions { MatrixPath = desk.Put("roads", matrix), Speed = 10 })
            .TravelTime(0, 1));

    [Theory]
    [InlineData("0,7\n7,0", 7)]
    [InlineData("", 5)]
    public void Times_stand_beside_a_matrix_or_the_coordinates(string matrix, double distance)
    {
        var problem = Texts.Read("id,x,y\na,0,0\nb,3,4", new ReadOptions
        {
            MatrixPath = matrix.Length == 0 ? null : desk.Put("roads", matrix),
            TimesPath = desk.Put("times", "0,11\n12,0"),
        });

        Assert.Equal((distance, 12), (problem.Distance(1, 0), problem.TravelTime(1, 0)));
    }

    [Theory]
    [InlineData("metres,a,d,b\na,0,15000,30000\nd,15000,0,15000\nb,30000,15000,0")]
    [InlineData("0,15000,30000\n15000,0,15000\n30000,15000,0")]
    public void Metres_are_driven_at_kilometres_an_hour(string matrix) => Assert.Equal(
        30, Texts.Read(Stops, new ReadOptions { MatrixPath = desk.Put("roads", matrix), Speed = 30 })
            .TravelTime(0, 1), 1e-9);

    [Fact]
    public void Times_that_can_only_be_seconds_get_a_warning() => Assert.Contains(
        Texts.Read(Stops,
            new ReadOptions { TimesPath = desk.Put("times", "0,900,1800\n900,0,900\n1800,900,0") }).Data.Warnings,
        warning => warning.Contains("If its times are seconds"));

    private ProblemReading Read(string matrix, string stops = Stops) =>
        Texts.Reading(stops, new ReadOptions { MatrixPath = desk.Put("roads", matrix) });
}
