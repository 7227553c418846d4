using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SomCluster.Cluster.Security;

/// <summary>What a caller of the API needs from a folder of secrets: the root and the token, but no key.</summary>
internal sealed class ClientSecrets
{
    private const int ShortestToken = 16;

    private readonly string folder;

    private ClientSecrets(string folder)
    {
        this.folder = folder;
        Root = LoadRoot(folder);
        Token = CheckToken(SecretFiles.Read(folder, SecretFiles.Token), Path.Combine(folder, SecretFiles.Token));
    }

    public TrustedRoot Root { get; }

    public string Token { get; }

    /// <exception cref="InputException">A file is missing or is not what its name says.</exception>
    public static ClientSecrets Load(string folder) => new(folder);

    /// <summary>Gives the token in a file's text.</summary>
    /// <exception cref="InputException">It is too short to be one, or would not fit a header.</exception>
    public static string CheckToken(string text, string path) =>
        text.Trim() is { Length: >= ShortestToken } token && !token.AsSpan().ContainsAnyExceptInRange('!', '~')
            ? token
            : throw new InputException($"{path} must hold one word of {ShortestToken} or more ASCII characters.");

    /// <summary>What the folder holds now, or these secrets while it is being rewritten.</summary>
    public ClientSecrets Latest()
    {
        try
        {
            return Load(folder);
        }
        catch (InputException)
        {
            return this;
        }
    }

    private static TrustedRoot LoadRoot(string folder)
    {
        try
        {
            var roots = new X509Certificate2Collection();
            roots.ImportFromPem(SecretFiles.Read(folder, SecretFiles.Root));
            return roots.Count > 0 ? new TrustedRoot(roots) : throw new CryptographicException("There is none.");
        }
        catch (CryptographicException failure)
        {
            throw new InputException($"{Path.Combine(folder, SecretFiles.Root)} is not a PEM certificate.", failure);
        }
    }
}
