using Serilog;

namespace SomCluster.Cli.Logging;

/// <summary>Logs what a reader says about a file.</summary>
internal static class NoticeLogging
{
    public static void Notices(this ILogger log, IEnumerable<string> notices)
    {
        foreach (var notice in notices)
        {
            log.Information("{Notice:l}", notice);
        }
    }
}
