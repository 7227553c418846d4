using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using static SomCluster.Cli.Tests.FakeRoadServer;

namespace SomCluster.Cli.Tests;

/// <summary>A fault that passes is outlasted, one that stays is named, and neither gives a wrong distance.</summary>
public sealed class RoadFaultTests : RoadServiceTest
{
    private static readonly Dictionary<string, (RequestDelegate Act, string Words)> Faults = new()
    {
        ["overloaded"] = (Says(503, ""), "It answers 503 Service Unavailable."),
        ["crashed"] = (Says(500, """{"code":"InternalError","message":"Out of memory"}"""), "'Out of memory'"),
        ["rate-limited"] = (Says(429, "", ("Retry-After", "0")), "It answers 429 Too Many Requests"),
        ["web page"] = (Says(200, "<!doctype html><title>Sign in</title>"), "answers with a web page"),
        ["half of the JSON"] = (Says(200, """{"code":"Ok","distances":[[0,12"""), "cut off"),
        ["broken connection"] = (BreakAsync, "Cannot get roads"),
        ["no distances"] = (Says(200, """{"code":"Ok","durations":[[0,1],[1,0]]}"""), "'distances' must have 2 rows of 2"),
        ["short row"] = (Says(200, """{"distances":[[0,1],[1]],"durations":[[0,1],[1,0]]}"""), "must have 2 rows of 2"),
        ["text for a number"] =
            (Says(200, """{"distances":[[0,"1"],[1,0]],"durations":[[0,1],[1,0]]}"""), "not what was asked for"),
        ["negative leg"] =
            (Says(200, """{"distances":[[0,-70],[1,0]],"durations":[[0,1],[1,0]]}"""), "'distances' holds -70"),
    };

    public static TheoryData<string> Kinds { get; } = [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task A_fault_that_passes_is_outlasted(string kind)
    {
        Server.TableFault = number => number < 3 ? Faults[kind].Act : null;

        await TrueTableAsync(GridTown.Places(2));

        Assert.Equal(4, Server.TablesAsked);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task A_fault_that_stays_is_named(string kind)
    {
        Server.TableFault = _ => Faults[kind].Act;

        Assert.Contains(Faults[kind].Words, await FailureAsync(GridTown.Places(2)));
    }

    [Fact]
    public async Task A_server_that_is_down_is_named()
    {
        using var port = new HeldPort();

        var message = await FailureAsync(GridTown.Places(2), Connect(port.Url));

        Assert.Matches($"^Cannot get roads from {port.Url}. .*refused", message);
    }

    [Fact]
    public async Task A_server_that_never_answers_is_given_up()
    {
        using var port = new HeldPort(listening: true);

        var message = await FailureAsync(GridTown.Places(2), Connect(port.Url, timeout: TimeSpan.FromSeconds(0.1)));

        Assert.EndsWith("no answer within 0.1 s, the limit that --roads-timeout sets.", message);
    }

    [Fact]
    public async Task No_request_comes_before_the_time_that_the_server_names()
    {
        var resume = DateTimeOffset.MaxValue;
        var early = new ConcurrentQueue<int>();
        Server.TableFault = number =>
        {
            if (number == 0)
            {
                resume = DateTimeOffset.UtcNow.AddSeconds(1);
                return Says(429, "", ("Retry-After", "1"));
            }

            if (DateTimeOffset.UtcNow < resume)
            {
                early.Enqueue(number);
            }

            return null;
        };

        await TrueTableAsync(GridTown.Places(4));

        Assert.Empty(early);
    }

    [Fact]
    public async Task A_server_that_takes_one_request_in_two_still_gives_every_block()
    {
        Server.MostPairs = 170;
        Server.TableFault = number => number % 2 == 1 ? Says(429, "", ("Retry-After", "0")) : null;

        await TrueTableAsync(GridTown.Places(200));
    }

    [Theory]
    [InlineData(429, "Retry-After", "86400", "asks for a pause of 86,400 s")]
    [InlineData(302, "Location", "/login?next=table", "302 Found, and points to /login.")]
    [InlineData(404, "Server", "web", "does not answer as a road server does")]
    public async Task What_no_second_try_would_mend_gets_none(int status, string header, string value, string words)
    {
        Server.TableFault = _ => Says(status, "<html>", (header, value));

        Assert.Contains(words, await FailureAsync(GridTown.Places(2)));
        Assert.Equal(1, Server.TablesAsked);
        Assert.DoesNotContain(Server.Requests, request => request.Contains("login"));
    }

    [Fact]
    public async Task What_was_fetched_before_a_failure_is_kept()
    {
        Server.TableFault = number => number < 5 ? null : Says(502, "");
        await FailureAsync(GridTown.Places(300));
        Assert.Equal(5, Server.TablesGiven.Count);
        Server.TableFault = _ => null;

        await TrueTableAsync(GridTown.Places(300));

        Assert.Equal(300 * 300, Server.TablesGiven.Sum());
    }

    private static async Task BreakAsync(HttpContext context)
    {
        context.Response.ContentLength = 5000;
        await context.Response.WriteAsync("""{"code":"Ok","distances":[[0,1],[1,0]],"durations":[[0,1],[1,0]]}""");
        await context.Response.Body.FlushAsync();
        context.Abort();
    }
}
