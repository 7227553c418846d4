using System.Text;

namespace SomCluster.Formats.Tests;

public sealed class CodePageTests
{
    [Theory]
    [InlineData(1251, "Пекарня на углу")]
    [InlineData(1253, "Φούρνος")]
    [InlineData(932, "東京駅前支店")]
    [InlineData(936, "北京朝阳门店")]
    [InlineData(949, "서울역 빵집")]
    public void A_sheet_in_another_script_opens_and_says_that_its_names_are_garbled(int codePage, string name)
    {
        var bytes = In(codePage, $"id,x,y\nyard,0,0\n{name},1,1\n");

        var reading = ProblemFile.Read(bytes, "in.csv");

        Assert.Equal(1, reading.Problem.StopCount);
        Assert.Contains("names such as that on line 3 come out garbled", reading.Notices[0]);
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

    private static byte[] In(int codePage, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text);
}
