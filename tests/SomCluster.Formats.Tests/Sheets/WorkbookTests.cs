using System.Buffers.Binary;

namespace SomCluster.Formats.Tests;

public class WorkbookTests
{
    private const string FirstSheet = "xl/worksheets/sheet0.xml";

    private static readonly object[][] Stops = [["id", "x", "y", "demand"], ["d", 0, 0, 0], ["a", 3, 4, 1.234]];

    [Theory]
    [InlineData("<c t='e'><v>#N/A</v></c>", "in.xlsx, row 3: The column 'demand' has '#N/A'")]
    [InlineData("<c><f>B3*2</f><v/></c>", "in.xlsx, row 3: The column 'demand' has a formula that was never calculated")]
    [InlineData("<c t='s'><v>99</v></c>", "in.xlsx: The workbook is damaged")]
    [InlineData("<c r='ZZZZ3'><v>1</v></c>", "in.xlsx: The workbook is damaged")]
    public void A_cell_without_a_value_is_not_taken_for_a_blank(string cell, string message) =>
        Assert.StartsWith(message, Refusal(Xlsx.Of(Stops[0], Stops[1], ["a", 3, 4, cell])));

    [Theory]
    [InlineData("<c><f>B3*2</f><v>6</v></c>", "6")]
    [InlineData("<c t='str'><f>\"\"</f><v></v></c>", "")]
    [InlineData("<c t='inlineStr'><is><r><t>to</t></r><r><t>p</t></r><rPh><t>x</t></rPh></is></c>", "top")]
    [InlineData("<c t='b'><v>1</v></c>", "TRUE")]
    [InlineData("<c><v>0.30000000000000004</v></c>", "0.3")]
    [InlineData("<c s='1'><v>1.08333333333333</v></c>", "26:00")]
    [InlineData("<c s='2'><v>47911</v></c>", "2031-03-04")]
    [InlineData("<c s='3'><v>1067</v></c>", "01067")]
    [InlineData("<c s='4'><v>3</v></c>", "3")]
    [InlineData("<c s='5'><v>73</v></c>", "0073")]
    [InlineData("<c s='6'><v>4012</v></c>", "K04-012")]
    [InlineData("<c t='d'><v>06:44:59.99999999999786</v></c>", "06:45")]
    [InlineData("<c t='d'><v>1899-12-30T13:05:00.0000002</v></c>", "13:05")]
    [InlineData("<c t='d'><v>2032-11-08T23:29:59.9999999Z</v></c>", "2032-11-08 23:30")]
    [InlineData("<c t='d'><v>2032-11-08</v></c>", "2032-11-08")]
    [InlineData("<c t='d'><v>PT26H15M</v></c>", "26:15")]
    public void A_cell_is_carried_as_the_spreadsheet_shows_it(string cell, string text) => Assert.Equal(
        text, Read(Xlsx.Of(["id", "x", "y", "note"], ["d", 0, 0, cell])).Problem.Data.Carried[0][0]);

    [Fact]
    public void A_number_cell_is_never_ambiguous() => Assert.Equal(
        1.234, Read(Xlsx.Of([.. Stops, ["b", "1,5", "2,5", "0,5"]])).Problem.Demand(1));

    [Fact]
    public void One_workbook_may_hold_notes_the_stops_and_the_fleet()
    {
        using var desk = new Desk();
        var path = desk.Put("day.xlsx", Xlsx.OfSheets(
            ("Read me", [["Ask dispatch"]]), ("Stops", Stops), ("Vans", [["name", "capacity"], ["van", 9]])));

        var reading = ProblemFile.Read(path, new ReadOptions { FleetPath = path });

        Assert.Equal(
            ("day", 1, 9), (reading.Problem.Name, reading.Problem.StopCount, reading.Problem.Fleet[0].Capacity[0]));
        Assert.Contains(
            $"{path}: The sheet 'Stops' is read, as the first that fits, and not 'Read me', 'Vans'.", reading.Notices);
    }

    [Fact]
    public void Hidden_rows_and_merged_cells_are_remarked_on()
    {
        var parts = Xlsx.Parts(("Stops", Stops));
        parts[FirstSheet] = parts[FirstSheet].Replace("<row r='3'", "<row r='3' hidden='1'")
            .Replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='D2:D3'/></mergeCells>");

        var notices = string.Join('\n', Read(Xlsx.Zip(parts)).Notices);

        Assert.Contains("Hidden or filtered rows are read like the others: 3.", notices);
        Assert.Contains("count for their top row only: D2:D3.", notices);
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_without_unpacking()
    {
        var workbook = WithStatedSize(Xlsx.Of(Stops), 3_000_000_000);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("unpacks to 2,861 MiB, and the limit is 1 GiB", Refusal(workbook));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void A_part_is_not_unpacked_past_the_size_that_it_states() =>
        Assert.Contains("damaged or cut short", Refusal(WithStatedSize(Xlsx.Of(Stops), 200)));

    [Fact]
    public void A_claim_of_two_billion_rows_costs_nothing()
    {
        var parts = Xlsx.Parts(("Stops", Stops));
        parts[FirstSheet] = parts[FirstSheet].Replace("<row r='3'", "<row r='2000000000'");

        Assert.Equal(1, Read(Xlsx.Zip(parts)).Problem.StopCount);
    }

    [Fact]
    public void The_zero_that_a_library_saves_for_a_formula_is_no_value_but_may_be_a_total()
    {
        const string Formula = "<c><f>B3*2</f><v>0</v></c>";
        static byte[] Stale(params object[][] rows)
        {
            var parts = Xlsx.Parts(("Sheet1", rows));
            parts["xl/workbook.xml"] = parts["xl/workbook.xml"].With("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
            return Xlsx.Zip(parts);
        }

        object[][] computed = [Stops[0], Stops[1], ["a", 3, 4, Formula]];
        var mixed = Stale([.. computed, ["b", 5, 6, "<c><f>B4*2</f><v>10</v></c>"]]);
        var totalled = Stale([.. Stops, ["Total", Formula, Formula, Formula]]);

        Assert.Contains("row 3: The column 'demand' has a formula that was never calculated", Refusal(Stale(computed)));
        Assert.Equal([0, 0], ProblemFile.Read(Xlsx.Of(computed), "in.xlsx").Problem.Data.Demands[0]);
        Assert.Equal([0, 0, 10], ProblemFile.Read(mixed, "in.xlsx").Problem.Data.Demands[0]);
        Assert.Equal(["d", "a"], ProblemFile.Read(totalled, "in.xlsx").Problem.Data.Ids);
    }

    [Theory]
    [InlineData("<html><body><table><tr><td>id</td></tr></table></body></html>")]
    [InlineData("<?xml version='1.0'?>\n<Workbook/>")]
    public void A_page_that_poses_as_a_workbook_is_called_what_it_is(string text) =>
        Assert.Contains("This is a web page or XML", Texts.Refusal(text));

    [Fact]
    public void Other_packages_are_refused_by_name()
    {
        Assert.Contains("old .xls workbook", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0, 0]));
        Assert.Contains("no xlsx workbook", Refusal(Xlsx.Zip(new() { ["stops.csv"] = "x,y" })));
    }

    /// <summary>Changes the unpacked size in the first entry of the zip's directory.</summary>
    private static byte[] WithStatedSize(byte[] zip, uint size)
    {
        BinaryPrimitives.WriteUInt32LittleEndian(zip.AsSpan(zip.AsSpan().IndexOf("PK\x01\x02"u8) + 24), size);
        return zip;
    }

    private static ProblemReading Read(byte[] workbook) => ProblemFile.Read(workbook, "in.xlsx");

    private static string Refusal(byte[] workbook) => Assert.Throws<InputException>(() => Read(workbook)).Message;
}
