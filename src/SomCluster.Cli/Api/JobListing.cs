using System.Globalization;
using Microsoft.AspNetCore.Http;
using SomCluster.Cli.Options;
using SomCluster.Client.Documents;
using SomCluster.Cluster.Service;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Api;

/// <summary><c>GET /jobs</c>, with its filters and pages.</summary>
internal sealed class JobListing(IJobService jobs)
{
    private const string Before = "before";

    private static readonly string[] Keys = ["limit", "state", "method", "name", "since", Before];

    public async Task ListAsync(HttpContext context)
    {
        var parameters = context.Request.Query;
        var query = Read(parameters);

        // One more than the page shows whether there is a next.
        var found = await jobs.ListAsync(query with { Limit = query.Limit + 1 }, context.RequestAborted);
        JobDocument[] page = [.. found.Take(query.Limit ?? found.Count).Select(JobDocument.Of)];
        if (found.Count > page.Length)
        {
            var others = parameters.Where(pair => !pair.Key.Equals(Before, StringComparison.OrdinalIgnoreCase));
            var next = QueryString.Create(others).Add(Before, $"{page[^1].Submitted:O}");
            context.Response.Headers.Link = $"</jobs{next}>; rel=\"next\"";
        }

        await context.Response.WriteAsJsonAsync(page, ApiJson.Readable.JobDocumentArray);
    }

    /// <summary>A parameter that is not ours is passed over, as version 1.0 passed over all.</summary>
    public static JobQuery Read(IQueryCollection parameters)
    {
        return Keys.All(key => Value(key) is null) ? new JobQuery() : new JobQuery
        {
            Limit = Value("limit")?.Count(1, JobQuery.LongestPage) ?? JobQuery.LongestPage,
            Phases = [.. Value("state")?.Items().Select(state => state.Choice<JobPhase>()).Distinct() ?? []],
            Method = Value("method") is { } method ? Methods.Find(method.Text).Name : null,
            Name = Value("name")?.Text,
            Since = Time(Value("since")),
            Before = Time(Value(Before)),
        };

        OptionValue? Value(string key) => parameters[key].ToString() is { Length: > 0 } text ? new(key, text) : null;
    }

    /// <summary>A plus that was not percent-encoded arrives as a space.</summary>
    private static DateTimeOffset? Time(OptionValue? value) =>
        value is null ? null
        : DateTimeOffset.TryParseExact(
            value.Text.Replace(' ', '+'),
            ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time) ? time
        : throw value.Refusal("a date or a time, such as 2026-03-01 or 2026-03-01T08:30:00Z");
}
