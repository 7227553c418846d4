using System.IO.Compression;
using System.Text;

namespace SomCluster.Benchmarks;

/// <summary>Writes large and oversized files, which no public set holds. Each method gives its path back.</summary>
internal static class GeneratedFiles
{
    private const int Side = 1_000_000;
    private const int Capacity = 100;

    /// <summary>Stops spread evenly around the depot, with demands of 1 to 10: about 18 to a route.</summary>
    public static string Vrplib(string path, int stops)
    {
        var random = new Random(1);
        using var file = File.CreateText(path);
        file.WriteLine(Header(stops + 1));
        file.WriteLine($"1 {Side / 2} {Side / 2}");
        for (var id = 2; id <= stops + 1; id++)
        {
            file.WriteLine($"{id} {random.Next(Side)} {random.Next(Side)}");
        }

        file.WriteLine("DEMAND_SECTION\n1 0");
        for (var id = 2; id <= stops + 1; id++)
        {
            file.WriteLine($"{id} {random.Next(1, 11)}");
        }

        file.WriteLine("DEPOT_SECTION\n1\n-1\nEOF");
        return path;
    }

    /// <summary>A planner's sheet with latitudes, longitudes and demands.</summary>
    public static string Csv(string path, int stops, string quote = "")
    {
        var random = new Random(1);
        using var file = File.CreateText(path);
        void Write(string row) => file.WriteLine(quote + row.Replace(",", $"{quote},{quote}") + quote);
        Write("name,latitude,longitude,demand");
        Write("Depot,50.5,4.5,0");
        for (var id = 1; id <= stops; id++)
        {
            var (latitude, longitude) = (50 + random.NextDouble(), 4 + random.NextDouble());
            Write($"Shop {id},{latitude:F6},{longitude:F6},{random.Next(1, 11)}");
        }

        return path;
    }

    /// <summary>A few lines that claim two billion nodes.</summary>
    public static string FalseClaim(string path)
    {
        File.WriteAllText(path, $"{Header(2_000_000_000)}\n1 0 0\n2 3 4\nEOF\n");
        return path;
    }

    /// <summary>A workbook of a few megabytes whose sheet unpacks to more than the limit.</summary>
    public static string OversizedWorkbook(string path)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        using (var workbook = archive.CreateEntry("xl/workbook.xml").Open())
        {
            workbook.Write("<workbook xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"/>"u8);
        }

        using var sheet = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
        var blanks = Encoding.ASCII.GetBytes(new string(' ', 1 << 20));
        for (var written = 0L; written <= Limits.FileBytes; written += blanks.Length)
        {
            sheet.Write(blanks);
        }

        return path;
    }

    private static string Header(int dimension) =>
        $"NAME : generated\nTYPE : CVRP\nDIMENSION : {dimension}\nEDGE_WEIGHT_TYPE : EUC_2D\n" +
        $"CAPACITY : {Capacity}\nNODE_COORD_SECTION";
}
