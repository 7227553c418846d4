using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>An ordinary file gives the same problem as a clean one.</summary>
public class SheetSpellingTests
{
    private const string Clean = """
        id,lat,lon,demand,opens,closes,service,note
        yard,45.75,4.85,0,06:00,18:00,0,
        café,45.761,4.833,1234.5,08:30,13:00,10,à gauche
        b,45.77,4.9,2.25,09:00,12:30,5,

        """;

    private const string Headings = "id,lat,lon,demand,opens,closes,service";

    private static readonly string Semicolons = Clean.Replace(',', ';').Replace('.', ',');

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["CRLF"] = Clean.Replace("\n", "\r\n"),
        ["CR"] = Clean.Replace('\n', '\r'),
        ["no last line end"] = Clean.TrimEnd(),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(',', '|'),
        ["semicolons"] = Clean.Replace(',', ';'),
        ["semicolons and decimal commas"] = Semicolons,
        ["decimal commas below a title with commas"] = "Monday, north, early\nby van, not bike\n" + Semicolons,
        ["points between thousands"] = Semicolons.Replace("1234,5", "1.234,5"),
        ["spaces between thousands"] = Semicolons.Replace("1234,5", "1\u00A0234,5"),
        ["commas between thousands"] = Clean.Replace("1234.5", "\"1,234.5\""),
        ["a declared separator"] = "sep=;\n" + Semicolons,
        ["quotes and spaces"] = Regex.Replace(Clean, "[^,\n]+", " \"$0\" "),
        ["a trailing separator"] = Clean.Replace("\n", ",\n"),
        ["a title"] = "Deliveries,,\nDepot,North\n\n" + Clean,
        ["blank rows"] = Clean.Replace("\n", "\n,,,\n  \n"),
        ["comments"] = "# exported\n" + Clean + "# end\n",
        ["a row of units"] = Clean.Replace("note\n", "note\n,deg,deg,-,hh:mm,hh:mm,min,\n"),
        ["a row of totals"] = Clean + "Total,,,1236.75,,,15,\n",
        ["headings again"] = Clean.Replace("\nb,", $"\n{Headings},note\nb,"),
        ["capitals"] = Clean.Replace(Headings, Headings.ToUpperInvariant()),
        ["synonyms"] = Clean.Replace(Headings, "Stop No.,Latitude,LNG,Qty,TW_start,timeWindowEnd,Service time (min)"),
        ["long headings"] = Clean.Replace(
            Headings, "id,Customer GPS lat,dest_lng,Delivery qty,Delivery time from,Delivery time to,Est. service time"),
        ["French"] = Clean.Replace(Headings, "Nom,Latitude,Longitude,Quantité,Ouverture,Fermeture,Durée"),
        ["German"] = Clean.Replace(Headings, "Kunde,Breitengrad,Längengrad,Menge,von,bis,Standzeit"),
        ["another order"] =
            string.Join('\n', Clean.Split('\n').Select(row => string.Join(',', row.Split(',').Reverse()))),
        ["AM and PM"] = Clean.Replace("08:30", "8:30 AM").Replace("13:00", "1 p.m.").Replace("12:30", "12:30\u202FPM"),
        ["seconds"] = Regex.Replace(Clean, @"\d\d:\d\d", "$0:00"),
        ["French hours"] = Regex.Replace(Clean, @"0?(\d+):(\d\d)", "$1h$2"),
        ["no colons"] = Clean.Replace(":", ""),
        ["a date on each time"] = Regex.Replace(Clean, @"\d\d:\d\d", "2031-03-04 $0"),
        ["minutes among clock times"] = Clean.Replace("08:30", "510"),
        ["one column for the window"] =
            Regex.Replace(Clean, @"(:\d\d),(\d\d:)", "$1 – $2").Replace("opens,closes", "slot"),
        ["service on a clock"] = Clean.Replace(",10,", ",0:10,").Replace(",5,", ",00:05:00,"),
        ["service in seconds"] = Clean.Replace("service", "service_s").Replace(",10,", ",600,").Replace(",5,", ",300,"),
        ["units in the cells"] = Clean.Replace(",10,", ",10 min,").Replace("45.75,4.85", "45.75°,4.85°"),
        ["compass points"] = Clean.Replace("45.75,4.85", "45°45'00\"N,E 4.85"),
        ["one column for the position"] =
            Regex.Replace(Clean, @"(45\.\d+),(4\.\d+)", "\"$1, $2\"").Replace("lat,lon", "Coordinates"),
        ["a position under any heading"] =
            Regex.Replace(Clean, @"(45\.\d+),(4\.\d+)", "\"$1, $2\"").Replace("lat,lon", "Location"),
        ["coordinates under longer headings"] = Clean.Replace("lat,lon", "Ship To Lat,Ship To Long"),
        ["exponents"] = Clean.Replace("1234.5", "1.2345E+03"),
        ["full-width digits"] = Clean.Replace("2.25", "２.２５"),
    };

    public static TheoryData<string> Names => [.. Spellings.Keys];

    [Fact]
    public void The_clean_file_has_these_values()
    {
        var data = Texts.Read(Clean).Data;

        Assert.Equal(["yard", "café", "b"], data.Ids);
        Assert.Equal([4.85, 4.833, 4.9], data.X);
        Assert.Equal([45.75, 45.761, 45.77], data.Y);
        Assert.Equal([0, 1234.5, 2.25], Assert.Single(data.Demands));
        Assert.Equal([360, 510, 540], data.Opens);
        Assert.Equal([1080, 780, 750], data.Closes);
        Assert.Equal([0, 10, 5], data.Service);
        Assert.Equal(["", "à gauche", ""], Assert.Single(data.Carried));
        Assert.Equal((Metric.GreatCircle, Rounding.None, true), (data.Metric, data.Rounding, data.ClockTimes));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Another_spelling_is_the_same_problem(string name)
    {
        Assert.NotEqual(Clean, Spellings[name]);
        Assert.Equal(Texts.Facts(Texts.Read(Clean)), Texts.Facts(Texts.Read(Spellings[name])));
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(1252)]
    public void Another_encoding_is_the_same_problem(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(Semicolons)];

        Assert.Equal(Texts.Facts(Texts.Read(Clean)), Texts.Facts(ProblemFile.Read(bytes, "in.txt").Problem));
    }

    [Fact]
    public void A_workbook_with_time_cells_is_the_same_problem()
    {
        var workbook = Xlsx.Of(
            [],
            [null, "id", "lat", "lon", "demand", "opens", "closes", "service", "note"],
            [null, "yard", 45.75, 4.85, 0, TimeSpan.FromHours(6), new DateTime(2031, 3, 4, 18, 0, 0), 0],
            [null, "café", 45.761, 4.833, "1234.5", TimeSpan.FromHours(8.5), "13:00", TimeSpan.FromMinutes(10), "à gauche"],
            [null, "b", 45.77, 4.9, 2.25, TimeSpan.FromHours(9), TimeSpan.FromHours(12.5), 5]);

        Assert.Equal(Texts.Facts(Texts.Read(Clean)), Texts.Facts(ProblemFile.Read(workbook, "in.txt").Problem));
    }

    [Fact]
    public void The_culture_of_the_calling_program_changes_nothing()
    {
        var before = CultureInfo.CurrentCulture;
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = german;
        try
        {
            Assert.Equal([0, 1234.5, 2.25], Texts.Read(Spellings["exponents"]).Data.Demands[0]);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("a title", "The headings are on line 4. What is above them is not read: 'Deliveries'.")]
    [InlineData("a row of totals", "Passed over as totals: line 5.")]
    [InlineData("comments", "Passed over as a comment: line 6.")]
    [InlineData("synonyms", "'Stop No.' as the id; 'Latitude' as the latitude; 'LNG' as the longitude; 'Qty' as the demand")]
    [InlineData("service in seconds", "'service_s' as the service time (in s)")]
    [InlineData("minutes among clock times", "'opens' as the window's start (clock times or minutes)")]
    [InlineData("tabs", "Carried into the output, and not used in planning: 'note'.")]
    [InlineData("tabs", "The first row, 'yard', is taken as the depot.")]
    [InlineData("tabs", "Nothing limits a vehicle's load.")]
    [InlineData("tabs", "driven at 50 km/h")]
    public void The_log_says_how_it_was_read(string name, string notice) =>
        Assert.Contains(notice, string.Join('\n', Texts.Reading(Spellings[name]).Notices));
}
