using System.Globalization;
using System.Text;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Nodes;

/// <summary>A node's metrics, in Prometheus's text format.</summary>
internal static class MetricsPage
{
    public static byte[] Of(NodeState node, bool ready)
    {
        var page = new StringBuilder();
        var (meters, registry) = (node.Meters, node.Registry);
        var phases = registry?.OpenJobs.Select(job => job.Status.Phase).ToArray() ?? [];
        Add("somcluster_ready", "Whether this node can serve jobs.", ready ? 1 : 0);
        Add("somcluster_coordinating", "Whether this node hosts the coordinator.", registry is null ? 0 : 1);
        Add("somcluster_term", "The coordinator's term; 0 on other nodes.", registry?.TermNumber ?? 0);
        Add("somcluster_nodes", "Members of the cluster, as this node last saw it.", node.Members);
        Add("somcluster_threads", "This node's workers.", node.Threads);
        Add("somcluster_rejoins_total", "Restarts of this node's actor system.", node.Restarts);
        Add("somcluster_items_run_total", "Items that this node's workers have run.", meters.Run);
        Add("somcluster_jobs_queued", "Jobs that wait on this coordinator.", phases.Count(JobPhase.Queued));
        Add("somcluster_jobs_running", "Jobs that run on this coordinator.", phases.Count(JobPhase.Running));
        Add("somcluster_jobs_finished_total", "Jobs that ran to their end or were cancelled.", meters.JobsFinished);
        Add("somcluster_jobs_failed_total", "Jobs that failed.", meters.JobsFailed);
        Add("somcluster_items_done_total", "Outcomes that this coordinator has received.", meters.Done);
        Add("somcluster_item_seconds_total", "The time that workers spent on those outcomes.", meters.Seconds);
        Add("somcluster_items_lost_total", "Items that were taken back from a node that went away.", meters.Lost);
        Add("somcluster_items_crashed_total", "Items that threw an exception.", meters.Crashed);
        Add("process_cpu_seconds_total", "CPU time used.", Environment.CpuUsage.TotalTime.TotalSeconds);
        Add("process_resident_memory_bytes", "Resident memory.", Environment.WorkingSet);
        Add("dotnet_heap_bytes", "Managed memory, garbage included.", GC.GetTotalMemory(forceFullCollection: false));
        if (node.Settings.Secrets is { } secrets)
        {
            var end = secrets.Expiry.ToUnixTimeSeconds();
            Add("somcluster_certificate_expiry_seconds", "When the certificates end, in Unix time.", end);
        }

        return Encoding.UTF8.GetBytes(page.ToString());

        void Add(string name, string help, double value)
        {
            var type = name.EndsWith("_total", StringComparison.Ordinal) ? "counter" : "gauge";
            page.Append(CultureInfo.InvariantCulture, $"# HELP {name} {help}\n# TYPE {name} {type}\n{name} {value}\n");
        }
    }
}
