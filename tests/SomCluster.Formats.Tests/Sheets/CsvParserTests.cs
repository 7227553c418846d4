using System.Text;

namespace SomCluster.Formats.Tests;

public sealed class CsvParserTests
{
    [Theory]
    [InlineData("a,\"b,c\",d", "1:a|b,c|d")]
    [InlineData("\"say \"\"é\"\"\",\"\",\"\"\"\"", "1:say \"é\"||\"")]
    [InlineData("12\" pizza,b\"", "1:12\" pizza|b\"")]
    [InlineData("\"Big\" Joe, \"b\" ,", "1:Big Joe|b|")]
    [InlineData("\"a\r\nb\nc\" ,d\r\ne\r\rf\n", "1:a\r\nb\nc|d 4:e 6:f")]
    public void Cells_and_their_lines_are_as_a_spreadsheet_has_them(string text, string expected)
    {
        var sheet = Parse(text);

        var rows = Enumerable.Range(0, sheet.RowCount)
            .Select(row => $"{sheet.Line(row)}:{string.Join('|', Cells(sheet, row))}");
        Assert.Equal(expected, string.Join(' ', rows));
    }

    [Theory]
    [InlineData("a\n\"b", 2)]
    [InlineData("a\n\"b\"\"", 2)]
    [InlineData("\"a\nb\"\n\"c\nd,\"e\"", 3)]
    public void A_quote_that_is_not_closed_is_found_on_its_line(string text, int line) =>
        Assert.Equal(line, new CsvParser(Encoding.UTF8.GetBytes(text), new Sheet("in.csv", ',')).Fill(int.MaxValue));

    [Fact]
    public void Any_text_in_quotes_comes_back()
    {
        var random = new Random(1);
        string[] cells = [.. Enumerable.Range(0, 200).Select(size => $"<{random.GetString("a é語,\"\r\n", size * 5)}>")];

        var sheet = Parse(string.Join(',', cells.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\"")));

        Assert.Equal(cells, Cells(sheet, 0));
    }

    private static Sheet Parse(string text)
    {
        var sheet = new Sheet("in.csv", ',');
        Assert.Null(new CsvParser(Encoding.UTF8.GetBytes(text), sheet).Fill(int.MaxValue));
        return sheet;
    }

    private static IEnumerable<string> Cells(Sheet sheet, int row) =>
        Enumerable.Range(0, sheet.Length(row)).Select(column => sheet[row, column].ToString());
}
