using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using SomCluster.Cli.Api;
using static SomCluster.Benchmarks.GoodInputs;

namespace SomCluster.Benchmarks;

/// <summary>
/// The page's upload, <c>POST /read</c>, from the form to the reply's account of each column. An input is the request's
/// content type on one line, and then its body. The files are tiny, so that most mutations fall on the form.
/// </summary>
internal static class UploadTarget
{
    private const string Stops = "Id,Lat,Lon,Kg,Window,Note\nHub,45,7,,7:00-19:00,\nMill,45.01,7,4,8:00-9:00,a\n";

    public static FuzzTarget Create()
    {
        var forms = Texts(
            Form(
                File("stops", "C:\\day.csv", Stops), Field("column", "carry=Note"), Field("vehicles", "2"),
                Field("capacity", "9"), Field("objective", "vehicles"), Field("rounding", "none"), Field("depot", "Hub"),
                Field("open", "true"), Field("allow-unserved", "on"), Field("backhauls", "0"), Field("margin", "5"),
                Field("speed", "30"), Field("encoding", "windows-1250")),
            Form(
                File("stops", "day.csv", Stops), Field("fleet-column", "capacity=Room"),
                File("fleet", "vans.csv", "Name,Room,Matrix\nVan,9,van.csv\n"), File("file", "van.csv", "0,2\n3,0\n")),
            Form(
                Field("stops", Stops, "; filename*=UTF-8''d%C3%ADa.csv"),
                File("matrix", "km.csv", "0,2\n3,0\n"), File("times", "a/min.csv", "0,4\n5,0\n")));
        return new("upload", forms, Post);
    }

    private static string Field(string name, string content, string more = "") =>
        $"--cut\r\nContent-Disposition: form-data; name=\"{name}\"{more}\r\n\r\n{content}\r\n";

    private static string File(string name, string path, string content) =>
        Field(name, content, $"; filename=\"{path}\"\r\nContent-Type: text/csv");

    private static string Form(params string[] fields) =>
        $"multipart/form-data; boundary=cut\n{string.Concat(fields)}--cut--\r\n";

    private static void Post(byte[] input)
    {
        var lineEnd = Array.IndexOf(input, (byte)'\n');
        using var body = new MemoryStream(input[(lineEnd + 1)..]);
        using var reply = new MemoryStream();
        var context = new DefaultHttpContext
        {
            Request = { ContentType = Encoding.Latin1.GetString(input, 0, Math.Max(0, lineEnd)), Body = body },
            Response = { Body = reply },
        };
        using var intake = new JobIntake(jobs: null, roads: null, mostBytes: int.MaxValue);
        new ReadRoute(intake, hasRoads: input.Length % 2 == 0).ReadAsync(context).GetAwaiter().GetResult();
        var answer = JsonNode.Parse(reply.ToArray());
        if (context.Response.StatusCode != StatusCodes.Status200OK)
        {
            throw new InputException((string)answer["detail"]);
        }
    }
}
