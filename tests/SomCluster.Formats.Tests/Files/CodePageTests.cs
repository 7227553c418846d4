using System.Text;

namespace SomCluster.Formats.Tests;

public sealed class CodePageTests
{
    [Theory]
    [InlineData(1251, "Пекарня на углу")]
    [InlineData(1253, "Φούρνος")]
    [InlineData(932, "東京駅前支店")]
    [InlineData(932, "ヒカリベーカリー")]
    [InlineData(1250, "Piekarnia Żółć Małgosi")]
    [InlineData(936, "北京朝阳门店")]
    [InlineData(949, "서울역 빵집")]
    public void A_sheet_in_another_script_opens_and_says_that_its_names_are_garbled(int codePage, string name)
    {
        var bytes = In(codePage, $"id,x,y\nyard,0,0\n{name},1,1\n");

        var reading = ProblemFile.Read(bytes, "in.csv");

        Assert.Equal(1, reading.Problem.StopCount);
        Assert.Contains("names such as that on line 3 come out garbled", reading.Problem.Data.Warnings[0]);
    }

    [Theory]
    [InlineData("Þýðing")]
    [InlineData("Conceição")]
    [InlineData("————")]
    public void Western_accents_in_a_row_are_read(string name) =>
        Assert.Equal(name, ProblemFile.Read(In(1252, $"id,x,y\n{name},0,0\n"), "in.csv").Problem.Data.Ids[0]);

    [Fact]
    public void A_comment_in_another_script_does_not_stop_a_research_file() => Assert.Equal(
        Texts.Facts(Texts.Read(Examples.Vrplib)),
        Texts.Facts(ProblemFile.Read(In(1251, "COMMENT : Задача\n" + Examples.Vrplib), "in.vrp").Problem));

    [Theory]
    [InlineData("", "Café")]
    [InlineData("\uFEFF", "Crêpe à l’été")]
    public void A_western_row_pasted_into_utf8_spoils_neither(string mark, string pasted)
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes($"{mark}id,x,y\nKöln,0,0\n"), .. In(1252, $"{pasted},1,1\n")];

        var reading = ProblemFile.Read(bytes, "in.csv");

        Assert.Equal(["Köln", pasted], reading.Problem.Data.Ids);
        Assert.Contains("stray bytes, the first on line 3", reading.Notices[0]);
    }

    [Theory]
    [InlineData(1251, "windows-1251", "Пекарня")]
    [InlineData(1253, "cp1253", "Φούρνος")]
    [InlineData(932, "shift_jis", "ヒカリ")]
    [InlineData(936, "936", "北京朝阳门店")]
    public void A_named_code_page_is_read_beside_a_matrix_in_utf8_and_the_refusal_without_it_says_so(
        int codePage, string encoding, string name)
    {
        using var desk = new Desk();
        var stops = In(codePage, $"id\nyard\n{name}\n");
        var options = new ReadOptions { MatrixPath = desk.Put("roads.csv", $"from,to,km\nyard,{name},7\n") };

        var refusal = Assert.Throws<InputException>(() => ProblemFile.Read(stops, "in.csv", options)).Message;
        var problem = ProblemFile.Read(stops, "in.csv", options with { Encoding = encoding }).Problem;

        Assert.Contains("with --encoding", refusal);
        Assert.Contains($"gives '{name}'", refusal);
        Assert.Equal((name, 7), (problem.Data.Ids[1], problem.Distance(0, 1)));
        Assert.Empty(problem.Data.Warnings);
    }

    [Theory]
    [InlineData("klingon", "--encoding has no code page 'klingon'.")]
    [InlineData("utf-8", "in.csv, line 2: The text is not in utf-8.")]
    public void A_code_page_that_does_not_fit_is_refused(string encoding, string message) => Assert.StartsWith(
        message,
        Assert.Throws<InputException>(() =>
            ProblemFile.Read(In(1252, "id,x,y\nKöln,0,0"), "in.csv", new ReadOptions { Encoding = encoding })).Message);

    private static byte[] In(int codePage, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text);
}
