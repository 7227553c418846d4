using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SomCluster.Cluster.Security;

/// <summary>
/// The cluster's own root certificate, or its old and its new during a renewal. The machine's roots count for nothing.
/// </summary>
internal sealed class TrustedRoot(X509Certificate2Collection roots)
{
    public const string ServerUse = "1.3.6.1.5.5.7.3.1";
    public const string ClientUse = "1.3.6.1.5.5.7.3.2";

    public X509Certificate2Collection Certificates => roots;

    /// <summary>
    /// Why a peer is not one of our nodes, or null if it is. Its host name plays no part, since all nodes share a
    /// certificate. The API's certificate is not made for clients, and so does not pass.
    /// </summary>
    public string? NodeFault(X509Certificate? certificate) => Fault(certificate, ClientUse);

    /// <summary>Whether a server is our API, under the host name that it was called by.</summary>
    /// <param name="certificate">What the server showed.</param>
    /// <param name="errors">The platform's verdict, which is wrong only about the chain.</param>
    public bool AcceptsApi(X509Certificate? certificate, SslPolicyErrors errors) =>
        (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == SslPolicyErrors.None
        && Fault(certificate, ServerUse) is null;

    /// <summary>Why a certificate is not good for a use, as the rest of a sentence; null if it is good.</summary>
    public string? Fault(X509Certificate? certificate, string use)
    {
        if (certificate is null)
        {
            return "is missing";
        }

        using var shown = X509CertificateLoader.LoadCertificate(certificate.GetRawCertData());
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(roots);
        chain.ChainPolicy.ApplicationPolicy.Add(new Oid(use));
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        if (chain.Build(shown))
        {
            return null;
        }

        var faults = chain.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (all, next) => all | next.Status);
        return faults switch
        {
            X509ChainStatusFlags.NotTimeValid => "has expired or is not valid yet",
            X509ChainStatusFlags.NotValidForUsage => "was made for another use",
            _ => $"was not signed by {SecretFiles.Root}",
        };
    }
}
