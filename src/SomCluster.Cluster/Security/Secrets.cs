using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace SomCluster.Cluster.Security;

/// <summary>What a node needs to listen beyond loopback: the files that <c>somcluster secrets</c> makes.</summary>
internal sealed class Secrets
{
    private readonly string folder;
    private volatile Contents now;

    private Secrets(string folder) => (this.folder, now) = (folder, Read(folder));

    public TrustedRoot Root => now.Client.Root;

    /// <summary>The bearer token of the API.</summary>
    public string Token => now.Client.Token;

    /// <summary>What nodes show each other, with its private key.</summary>
    public X509Certificate2 NodeCertificate => now.Node;

    /// <summary>What the API shows its callers, with its private key.</summary>
    public X509Certificate2 ApiCertificate => now.Api;

    /// <summary>When the first of the certificates ends.</summary>
    public DateTimeOffset Expiry => new[] { NodeCertificate, ApiCertificate }.Min(certificate => certificate.NotAfter);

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
        var node = authority.Issue("SomCluster node", ["somcluster"], null, TrustedRoot.ServerUse, TrustedRoot.ClientUse);
        var api = authority.Issue("SomCluster API", hosts, CertificateAuthority.LongestServerDays, TrustedRoot.ServerUse);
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

    /// <summary>Takes up what the folder holds now, and says whether that has changed.</summary>
    /// <exception cref="InputException">It is no sound set. The secrets stay as they were.</exception>
    public bool Reload()
    {
        if (TextOf(folder) == now.Text)
        {
            return false;
        }

        now = Read(folder);
        return true;
    }

    /// <summary>Whether this is a token of ours. The time that it takes tells nothing of how near a guess was.</summary>
    public bool AcceptsToken(string? offered) =>
        offered is not null && now.Tokens.Any(token => CryptographicOperations.FixedTimeEquals(Digest(offered), token));

    private static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private static string TextOf(string folder) =>
        string.Concat(SecretFiles.Set.Append(SecretFiles.OtherToken).Select(name => SecretFiles.ReadIfThere(folder, name)));

    private static Contents Read(string folder)
    {
        // The text comes first, so that a change while the rest is read shows at the next look.
        var text = TextOf(folder);
        var client = ClientSecrets.Load(folder);
        var other = SecretFiles.ReadIfThere(folder, SecretFiles.OtherToken);
        string[] tokens = string.IsNullOrWhiteSpace(other)
            ? [client.Token]
            : [client.Token, ClientSecrets.CheckToken(other, Path.Combine(folder, SecretFiles.OtherToken))];
        return new Contents(
            text,
            client,
            [.. tokens.Select(Digest)],
            LoadPair(folder, SecretFiles.NodeCertificate, SecretFiles.NodeKey, client.Root, TrustedRoot.ClientUse),
            LoadPair(folder, SecretFiles.ApiCertificate, SecretFiles.ApiKey, client.Root, TrustedRoot.ServerUse));
    }

    private static X509Certificate2 LoadPair(
        string folder, string certificateFile, string keyFile, TrustedRoot root, string use)
    {
        var path = Path.Combine(folder, certificateFile);
        try
        {
            using var pair = X509Certificate2.CreateFromPem(
                SecretFiles.Read(folder, certificateFile), SecretFiles.Read(folder, keyFile));
            if (root.Fault(pair, use) is { } fault)
            {
                throw new InputException($"{path} {fault}. `somcluster secrets DIR --renew STEP` replaces it.");
            }

            // TLS on Windows cannot use a key that came straight from PEM.
            return X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw new InputException($"{path} and {keyFile} are not a PEM certificate and its key.", failure);
        }
    }

    private sealed record Contents(
        string Text, ClientSecrets Client, byte[][] Tokens, X509Certificate2 Node, X509Certificate2 Api);
}
