using System.Text.Json;

namespace SomCluster.Formats.RoadServers;

/// <summary>What OSRM, Valhalla or openrouteservice says in place of an answer. Either part may be empty.</summary>
internal sealed record ServerError(string Code, string Message)
{
    private const int LongestPart = 300;

    /// <summary>The error that a reply holds, if it holds one.</summary>
    public static ServerError? In(JsonElement reply) => Of(name => reply.Member(name));

    /// <summary>The same, from a reply's members by name.</summary>
    public static ServerError? Of(Func<string, JsonElement?> member) => (member("error"), Text(member("code"))) switch
    {
        ({ ValueKind: JsonValueKind.Object } error, _) => new(Text(error.Member("code")), Text(error.Member("message"))),
        ({ } error, var code) => new(member("error_code") is { } number ? Text(number) : code, Text(error)),
        (_, "" or "Ok") => null,
        (_, var code) => new(code, Text(member("message"))),
    };

    public override string ToString() =>
        Message.Length == 0 ? $"'{Code}'" : Code.Length == 0 ? $"'{Message}'" : $"'{Message}' ({Code})";

    private static string Text(JsonElement? value) => string.Concat(
        (value?.ToString() ?? "").Take(LongestPart).Select(letter => char.IsControl(letter) ? ' ' : letter));
}
