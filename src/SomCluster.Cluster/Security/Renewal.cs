using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using static SomCluster.Cluster.Security.SecretFiles;

namespace SomCluster.Cluster.Security;

/// <summary>
/// Takes a folder of secrets through the <see cref="RenewalStep"/>s. The new set waits in a folder within it. A step
/// that was interrupted can be taken again.
/// </summary>
internal sealed class Renewal(string folder)
{
    private readonly string next = Path.Combine(folder, "next");

    private bool Prepared => File.Exists(Path.Combine(next, Token));

    /// <summary>The token is the last file to be switched.</summary>
    private bool Switched => Prepared && Read(next, Token).Trim() == Read(folder, Token).Trim();

    /// <param name="step">The step.</param>
    /// <param name="hostNames">Names that the API gets beside those that it has.</param>
    /// <exception cref="InputException">The step is not the next one, or a file is missing or damaged.</exception>
    public void Take(RenewalStep step, IReadOnlyCollection<string> hostNames)
    {
        var due = Switched ? RenewalStep.Retire : Prepared ? RenewalStep.Switch : RenewalStep.Prepare;
        if (hostNames.Count > 0 && (step, due) != (RenewalStep.Prepare, RenewalStep.Prepare))
        {
            throw new InputException("Host names can be added only when a renewal begins, with --renew prepare.");
        }

        switch (step, due)
        {
            case (RenewalStep.Prepare, not RenewalStep.Retire):
                Prepare(hostNames);
                break;
            case (RenewalStep.Switch, RenewalStep.Switch):
                // A client of version 1.0 reads only the first root.
                var roots = string.Join('\n', Roots(next).Union(Roots(folder)));
                Replace(folder, (Root, roots), (OtherToken, Read(folder, Token)));
                Replace(folder, [.. Set.Where(name => name != Root).Select(name => (name, Read(next, name)))]);
                break;
            case (RenewalStep.Retire, RenewalStep.Retire):
                // Emptied and not deleted, since copying the folder to a node deletes nothing there.
                Replace(folder, (Root, Read(next, Root)), (OtherToken, ""));
                Directory.Delete(next, recursive: true);
                break;
            default:
                throw new InputException($"The next step for {folder} is --renew {due.ToString().ToLowerInvariant()}.");
        }
    }

    private static IEnumerable<string> Roots(string place) =>
        ClientSecrets.Load(place).Root.Certificates.Select(root => root.ExportCertificatePem());

    private void Prepare(IEnumerable<string> hostNames)
    {
        string[] roots = [.. Roots(folder)];
        if (!Prepared)
        {
            Secrets.Create(next, [.. PresentHostNames(), .. hostNames]);
        }

        Replace(folder, (Root, string.Join('\n', roots.Union(Roots(next)))), (OtherToken, Read(next, Token)));
    }

    private string[] PresentHostNames()
    {
        try
        {
            using var api = X509Certificate2.CreateFromPem(Read(folder, ApiCertificate));
            return
            [
                .. api.Extensions.OfType<X509SubjectAlternativeNameExtension>().SelectMany(names =>
                    names.EnumerateDnsNames().Concat(names.EnumerateIPAddresses().Select(address => $"{address}"))),
            ];
        }
        catch (CryptographicException failure)
        {
            throw new InputException($"{Path.Combine(folder, ApiCertificate)} is not a PEM certificate.", failure);
        }
    }
}
