using System.Text;
using CsCheck;
using SomCluster.Formats.Maps;
using SomCluster.Formats.Sheets;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Tests;

/// <summary>A planner's file that is cut short or has bytes changed ends in a result or a clear error.</summary>
public sealed class DamagedSheetTests : IDisposable
{
    private const string Stops = "Day\nid;lat;lon;depot;kg;window;service\nd;45,1;4°5'E;x;;6h-18:00;\n"
        + "\"a\";45,25;4,5;;1.200,5;8:30 AM-noon;0:10\nb;45,3;4,125;no;2 kg;;5\nTotal;;;;1202,5;;\n";

    private static readonly Problem Problem = Texts.Read(Stops);

    private static readonly (string, object[][]) Sheet =
        ("Stops", [["id", "x", "y", "closes"], ["d", 0, 0, TimeSpan.FromHours(9)], ["a", 3, 4.5, "10:00"]]);

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Stops_as_text() => Damage(Stops, ReadAndWrite);

    [Fact]
    public void A_workbook() => Damage(Xlsx.OfSheets(Sheet), ReadAndWrite);

    [Theory]
    [InlineData("xl/worksheets/sheet0.xml")]
    [InlineData("xl/workbook.xml")]
    [InlineData("xl/styles.xml")]
    public void A_part_of_a_workbook(string part) => Damage(Xlsx.Parts(Sheet)[part], bytes =>
        ReadAndWrite(Xlsx.Zip(new(Xlsx.Parts(Sheet)) { [part] = Encoding.Latin1.GetString(bytes) })));

    [Theory]
    [InlineData(",d,a,b\nd,0,1.5,2\na,3,0,null\nb,5,6,0\n")]
    [InlineData("0\n1,0\n2,3,0\n")]
    [InlineData("from,to,km,min\nd,a,1,2\nd,b,2,0:04\na,b,3,5\n")]
    [InlineData("""{"code":"Ok","sources":[{"location":[4,45]},{},{}],"durations":[[0,1,2],[3,0,null],[5,6.5,0]]}""")]
    public void A_matrix(string matrix) =>
        Damage(matrix, bytes => Texts.Read(Stops, new ReadOptions { MatrixPath = desk.Put("damaged", bytes) }));

    [Fact]
    public void A_fleet() => Damage(
        "name,count,capacity (t),start,end,shift,max hours,cost per km\nvan,2,1.5,d,none,8:00-16:00,7,$0.5\n",
        bytes => Texts.Read(Stops, new ReadOptions { FleetPath = desk.Put("damaged", bytes) }));

    [Fact]
    public void A_drivers_sheet() => Damage(
        Results.Of(Problem, [2], [1]).Written(DriverSheet.Write),
        bytes => PlanChecker.Check(Problem, PlanFile.Read(bytes, "damaged", Problem).Plan));

    private static void ReadAndWrite(byte[] bytes)
    {
        var problem = ProblemFile.Read(bytes, "damaged").Problem;
        var result = Results.Of(problem, [.. problem.Stops]);
        DriverSheet.Write(Stream.Null, result);
        GeoJson.Write(Stream.Null, result);
        SvgMap.Write(Stream.Null, result);
    }

    private static void Damage(string text, Action<byte[]> read) => Damage(Encoding.UTF8.GetBytes(text), read);

    private static void Damage(byte[] whole, Action<byte[]> read)
    {
        read(whole);
        var letter = Gen.OneOf(Gen.Byte, Gen.OneOfConst("0123456789-.e \n\"',;:"u8.ToArray()));
        var changes = Gen.Select(Gen.Int[0, whole.Length - 1], letter).Array[1, 3];
        var random = new PCG(1, 5);
        var changed = Enumerable.Range(0, 400).Select(_ =>
        {
            byte[] bytes = [.. whole];
            Array.ForEach(changes.Generate(random, null, out var _), change => bytes[change.Item1] = change.Item2);
            return bytes;
        });
        var cut = Enumerable.Range(0, whole.Length).Select(length => whole[..length]);

        var errors = cut.Concat(changed).Select(bytes => Record.Exception(() => read(bytes))).OfType<Exception>().ToList();

        Assert.Equal("", string.Concat(errors.Where(error => error is not InputException).Take(2)));
        Assert.NotEmpty(errors);
    }
}
