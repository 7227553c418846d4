using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SomCluster.Cluster.Security;

/// <summary>A new root that signs a cluster's certificates. Its key is never stored, so it signs no others.</summary>
internal sealed class CertificateAuthority : IDisposable
{
    /// <summary>Apple's systems refuse a server's certificate of over 825 days, and they count both ends.</summary>
    public const int LongestServerDays = 824;

    private const int Years = 10;

    private readonly X509Certificate2 root;

    public CertificateAuthority(DateTimeOffset now)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = Request($"SomCluster root {RandomNumberGenerator.GetHexString(8)}", key, authority: true);

        // A day's head start allows for machines whose clocks are behind.
        root = request.CreateSelfSigned(now.AddDays(-1), now.AddYears(Years));
    }

    public string RootPem => root.ExportCertificatePem();

    /// <summary>Makes a certificate and its private key, both as PEM. With no days, it lasts as the root does.</summary>
    /// <exception cref="InputException">One of the hosts is neither a host name nor an address.</exception>
    public (string Certificate, string Key) Issue(string name, IEnumerable<string> hosts, int? days, params string[] uses)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = Request(name, key, authority: false);
        var extensions = request.CertificateExtensions;
        extensions.Add(new X509EnhancedKeyUsageExtension([.. uses.Select(use => new Oid(use))], critical: false));
        extensions.Add(X509AuthorityKeyIdentifierExtension.CreateFromCertificate(root, true, false));
        extensions.Add(Names(hosts));
        var start = new DateTimeOffset(root.NotBefore);
        var end = days is { } count ? start.AddDays(count) : root.NotAfter;
        using var certificate = request.Create(root, start, end, RandomNumberGenerator.GetBytes(16));
        return (certificate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem());
    }

    public void Dispose() => root.Dispose();

    private static CertificateRequest Request(string name, ECDsa key, bool authority)
    {
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        var usage = authority ? X509KeyUsageFlags.KeyCertSign : X509KeyUsageFlags.DigitalSignature;
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(authority, authority, 0, critical: true));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(usage, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        return request;
    }

    private static X509Extension Names(IEnumerable<string> hosts)
    {
        var names = new SubjectAlternativeNameBuilder();
        foreach (var host in hosts.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            switch (Uri.CheckHostName(host.StartsWith("*.", StringComparison.Ordinal) ? "any" + host[1..] : host))
            {
                case UriHostNameType.IPv4 or UriHostNameType.IPv6 when IPAddress.TryParse(host, out var address):
                    names.AddIpAddress(address);
                    break;
                case UriHostNameType.Dns:
                    names.AddDnsName(host);
                    break;
                default:
                    throw new InputException($"'{host}' is not a host name or an IP address. Give no scheme or port.");
            }
        }

        return names.Build();
    }
}
