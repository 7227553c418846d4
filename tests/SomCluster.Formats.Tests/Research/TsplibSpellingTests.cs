using System.Text;

namespace SomCluster.Formats.Tests;

/// <summary>An ordinary file gives the same problem as a clean one, and a wrong one gives its line and cause.</summary>
public class TsplibSpellingTests
{
    private static readonly string Clean = Texts.Facts(Texts.Read(Examples.Vrplib));

    [Theory]
    [InlineData(" : ", ": ")]
    [InlineData(" : ", ":")]
    [InlineData(" ", "\t")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  \n\n  ")]
    [InlineData("yard", "\"yard\"")]
    [InlineData("TYPE : CVRP", "COMMENT : one\nCOMMENT : two: 3 trucks\nTYPE : CVRP (by a friend)")]
    [InlineData("EOF\n", "")]
    [InlineData("EOF", "   EOF")]
    [InlineData("-1\n", "")]
    [InlineData("3 30 40", "0003 3.0e+01 4.00000E1")]
    [InlineData("_SECTION", "_SECTION :")]
    [InlineData("_SECTION", "_SECTION:")]
    [InlineData("CAPACITY : 10", "CAPACITY : 10\nNODE_COORD_TYPE : TWOD_COORDS\nDISPLAY_DATA_TYPE : COORD_DISPLAY")]
    [InlineData("1 0 0\n2 30 0", "2 30 0\n1 0 0")]
    [InlineData("DIMENSION : 4\n", "")]
    [InlineData(" ", "\u00A0")]
    [InlineData("1 0 0", "# the depot\n1 0 0 # is first")]
    [InlineData("CVRP", "CVRP\nAUTHOR : nobody\nSCALE : 1000\nDEMAND_DIMENSION : 1\nEDGE_WEIGHT_FORMAT : FUNCTION")]
    [InlineData("DEPOT_SECTION\n1\n-1", "depot_section\n1 -1")]
    public void Spelling_changes_nothing(string piece, string replacement) =>
        Assert.Equal(Clean, Texts.Facts(Texts.Read(Examples.Vrplib.With(piece, replacement))));

    [Fact]
    public void Keys_may_follow_a_section() => Assert.Equal(Clean, Texts.Facts(Texts.Read(
        Examples.Vrplib.With("CAPACITY : 10\n", "").With("DEMAND_SECTION", "CAPACITY : 10\nDEMAND_SECTION"))));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Encoding_changes_nothing(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Examples.Vrplib.With("yard", "Göta"))];

        Assert.Equal(Clean.With("yard", "Göta"), Texts.Facts(ProblemFile.Read(bytes, "in.txt").Problem));
    }

    [Fact]
    public void A_stray_byte_spoils_no_other_letter()
    {
        byte[] bytes =
            [.. "COMMENT : \n# "u8, 0xE9, .. Encoding.UTF8.GetBytes("\n" + Examples.Vrplib.With("yard", "Åsö"))];

        var reading = ProblemFile.Read(bytes, "in.txt");

        Assert.Equal("Åsö", reading.Problem.Name);
        Assert.Contains("line 2", Assert.Single(reading.Notices));
    }

    [Theory]
    [InlineData("3 30 40\n", "", "line 6: NODE_COORD_SECTION has 3 rows, but DIMENSION is 4")]
    [InlineData("DIMENSION : 4", "DIMENSION : 3", "has 4 rows, but DIMENSION is 3")]
    [InlineData("3 30 40", "2 30 40", "line 9: NODE_COORD_SECTION lists node 2 twice, here and on line 8")]
    [InlineData("3 30 40", "7 30 40", "line 9: There is no node 7")]
    [InlineData("3 30 40", "3 30,5 40", "line 9: Expected a number for NODE_COORD_SECTION, but found '30,5'")]
    [InlineData("3 30 40", "3 NaN 40", "line 9: Expected a number")]
    [InlineData("3 30 40", "3 30", "line 9: A row of NODE_COORD_SECTION holds an id and 2 values, but this one ends")]
    [InlineData("3 30 40", "3 30 40 50", "line 9: A row of NODE_COORD_SECTION holds an id and 2 values")]
    [InlineData("CVRP", "CVRP\nCOMMENT : one\nand two", "Each line of a comment must begin with COMMENT")]
    [InlineData("NAME", "```\nNAME", "line 1: The text is inside a Markdown fence")]
    [InlineData("3 5", "3 -5", "Stop '3' has the demand -5")]
    [InlineData("CAPACITY", "CAPACITTY", "The nearest known keyword is CAPACITY")]
    [InlineData("CAPACITY : 10", "CAPACITY : 10\nCAPACITY : 12", "line 6: CAPACITY has two values")]
    [InlineData("EUC_2D", "SPECIAL", "line 4: EDGE_WEIGHT_TYPE 'SPECIAL' is not supported")]
    [InlineData("CVRP", "EVRP", "line 2: Problems of TYPE 'EVRP' are not supported")]
    [InlineData("EOF", "FIXED_EDGES_SECTION\n1 2\n-1", "does not support fixed edges")]
    [InlineData("EOF", "MUTUALLY_EXCLUSIVE_GROUP_SECTION", "does not support groups of stops")]
    [InlineData("EOF", "PICKUP_AND_DELIVERY_SECTION", "both PICKUP_AND_DELIVERY_SECTION and DEMAND_SECTION")]
    [InlineData("EOF", "RELEASE_TIME_SECTION", "RELEASE_TIME_SECTION has 0 rows")]
    [InlineData("CVRP", "VRPB", "line 2: A VRPB needs a BACKHAUL_SECTION")]
    [InlineData("CVRP", "PDPTW", "line 2: A PDPTW needs a PICKUP_AND_DELIVERY_SECTION")]
    [InlineData("EOF", "EOF\n5 1 1", "line 20: The file goes on after EOF")]
    [InlineData(
        "DIMENSION : 4", "DIMENSION : 2000000000", "line 3: DIMENSION is 2,000,000,000, and the limit is 1,000,000")]
    public void A_mistake_is_refused_with_its_line_and_cause(string piece, string replacement, string message) =>
        Assert.Contains(message, Texts.Refusal(Examples.Vrplib.With(piece, replacement)));

    [Theory]
    [InlineData(Examples.Vrplib, "DIMENSION : 4", "DIMENSION : 2000000000")]
    [InlineData(Examples.Vrplib, "DIMENSION : 4", "DIMENSION : 1000000")]
    [InlineData(Examples.Matrix, "DIMENSION: 3", "DIMENSION: 10000")]
    [InlineData(Examples.Fleet, "VEHICLES: 3", "VEHICLES: 2000000000")]
    public void A_claim_in_the_header_sizes_no_allocation(string text, string piece, string claim)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();

        Texts.Refusal(text.With(piece, claim));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }
}
