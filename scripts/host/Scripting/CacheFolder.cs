using System.Security.Cryptography;
using System.Text;

namespace SecurityGames.Host;

/// <summary>
/// The user's own cache folder, or <c>SECGAMES_CACHE</c>. What is in it gets run, so it is used only if nobody else can
/// write to it.
/// </summary>
internal static class CacheFolder
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private static readonly Lazy<string?> Opened = new(Open);

    /// <summary>Null if there is none that can be trusted.</summary>
    public static string? Path => Opened.Value;

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string? EntryFor(string key) =>
        Path is null ? null : System.IO.Path.Combine(Path, Hash(Encoding.UTF8.GetBytes(key)));

    /// <summary>The lines of an entry; none if it cannot be read.</summary>
    public static string[] Read(string? entry)
    {
        try
        {
            return entry is null ? [] : File.ReadAllLines(entry);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    public static void Write(string? entry, IEnumerable<string> lines)
    {
        if (entry is not null)
            OutputFiles
                .TryWrite(
                    Output.Text(entry, writer => writer.Write(string.Join('\n', lines))) with
                    {
                        IsPrivate = true,
                    }
                )
                .IfFail(error => Terminal.Warn($"nothing was cached: {error.Message}"));
    }

    private static string? Open()
    {
        var chosen = Environment.GetEnvironmentVariable("SECGAMES_CACHE") is { Length: > 0 } named ? named : null;
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        if (chosen is null && home.Length == 0)
            return null;

        var folder = System.IO.Path.GetFullPath(chosen ?? System.IO.Path.Combine(home, "secgames", "scripts"));
        try
        {
            if (OperatingSystem.IsWindows())
                return Directory.CreateDirectory(folder).FullName;

            var mode = Directory.CreateDirectory(folder, OwnerOnly).UnixFileMode;
            if (chosen is not null && (mode & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) != 0)
                throw new IOException("others can write to it");

            // Only its owner can set a folder's mode, so this also proves that it is ours.
            File.SetUnixFileMode(folder, chosen is null ? OwnerOnly : mode);
            return folder;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Terminal.Warn($"the cache {folder} is not used: {failure.Message}");
            return null;
        }
    }
}
