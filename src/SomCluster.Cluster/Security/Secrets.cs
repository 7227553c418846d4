using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace SomCluster.Cluster.Security;

/// <summary>What a node needs to listen beyond loopback: the files that <c>somcluster secrets</c> makes.</summary>
internal sealed class Secrets
{
    private readonly ClientSecrets client;

    private Secrets(string folder)
    {
        client = ClientSecrets.Load(folder);
        NodeCertificate = LoadPair(folder, SecretFiles.NodeCertificate, SecretFiles.NodeKey, TrustedRoot.ClientUse);
        ApiCertificate = LoadPair(folder, SecretFiles.ApiCertificate, SecretFiles.ApiKey, TrustedRoot.ServerUse);
    }

    public TrustedRoot Root => client.Root;

    /// <summary>The bearer token of the API.</summary>
    public string Token => client.Token;

    /// <summary>What nodes show each other, with its private key.</summary>
    public X509Certificate2 NodeCertificate { get; }

    /// <summary>What the API shows its callers, with its private key.</summary>
    public X509Certificate2 ApiCertificate { get; }

    /// <summary>Makes a new cluster's secrets, and returns the paths of the files.</summary>
    /// <param name="folder">Where to put them. It is made if need be.</param>
    /// <param name="hostNames">The names and addresses of the API, besides loopback and this machine's name.</param>
    /// <param name="clock">Dates the certificates.</param>
    /// <exception cref="InputException">A name is wrong, or a file exists or cannot be written.</exception>
    public static IReadOnlyList<string> Create(
        string folder, IEnumerable<string>? hostNames = null, TimeProvider? clock = null)
    {
        string[] own = [Dns.GetHostName(), "localhost", "127.0.0.1", "::1"];
        var hosts = own.Where(host => Uri.CheckHostName(host) != UriHostNameType.Unknown).Concat(hostNames ?? []);
        using var authority = new CertificateAuthority((clock ?? TimeProvider.System).GetUtcNow());
        var node = authority.Issue("SomCluster node", ["somcluster"], TrustedRoot.ServerUse, TrustedRoot.ClientUse);
        var api = authority.Issue("SomCluster API", hosts, TrustedRoot.ServerUse);
        return SecretFiles.WriteNew(folder, [
            (SecretFiles.Root, authority.RootPem),
            (SecretFiles.NodeCertificate, node.Certificate),
            (SecretFiles.NodeKey, node.Key),
            (SecretFiles.ApiCertificate, api.Certificate),
            (SecretFiles.ApiKey, api.Key),
            (SecretFiles.Token, RandomNumberGenerator.GetHexString(64, lowercase: true)),
        ]);
    }

    /// <exception cref="InputException">A file is missing, damaged, out of date, or from another set.</exception>
    public static Secrets Load(string folder) => new(folder);

    /// <summary>Whether this is the token. The time that it takes tells nothing of how near a guess was.</summary>
    public bool AcceptsToken(string? offered) =>
        offered is not null && CryptographicOperations.FixedTimeEquals(Digest(offered), Digest(Token));

    private static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private X509Certificate2 LoadPair(string folder, string certificateFile, string keyFile, string use)
    {
        var path = Path.Combine(folder, certificateFile);
        try
        {
            using var pair = X509Certificate2.CreateFromPem(
                SecretFiles.Read(folder, certificateFile), SecretFiles.Read(folder, keyFile));
            if (Root.Fault(pair, use) is { } fault)
            {
                throw new InputException($"{path} {fault}. Make a new folder with `somcluster secrets DIR`.");
            }

            // TLS on Windows cannot use a key that came straight from PEM.
            return X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw new InputException($"{path} and {keyFile} are not a PEM certificate and its key.", failure);
        }
    }
}
