using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SomCluster.Cluster.Security;

/// <summary>What a caller of the API needs from a folder of secrets: the root and the token, but no key.</summary>
internal sealed class ClientSecrets
{
    private const int ShortestToken = 16;

    private ClientSecrets(TrustedRoot root, string token) => (Root, Token) = (root, token);

    public TrustedRoot Root { get; }

    public string Token { get; }

    /// <exception cref="InputException">A file is missing or is not what its name says.</exception>
    public static ClientSecrets Load(string folder)
    {
        var root = LoadRoot(folder);
        var token = SecretFiles.Read(folder, SecretFiles.Token).Trim();
        if (token.Length < ShortestToken || token.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            var path = Path.Combine(folder, SecretFiles.Token);
            throw new InputException($"{path} must hold one word of {ShortestToken} or more ASCII characters.");
        }

        return new ClientSecrets(root, token);
    }

    private static TrustedRoot LoadRoot(string folder)
    {
        try
        {
            return new TrustedRoot(X509Certificate2.CreateFromPem(SecretFiles.Read(folder, SecretFiles.Root)));
        }
        catch (CryptographicException failure)
        {
            throw new InputException($"{Path.Combine(folder, SecretFiles.Root)} is not a PEM certificate.", failure);
        }
    }
}
