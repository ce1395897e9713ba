using System.Security.Cryptography;
using System.Text;

namespace SecurityGames.Host;

/// <summary>
/// Keeps the last compilation of each script, in the user's own cache folder or in <c>SECGAMES_CACHE</c>. An entry
/// counts only while the script, the files that it loads and the host are all unchanged.
/// </summary>
internal static class ScriptCache
{
    /// <summary>Null, after printing the errors, if the script does not compile.</summary>
    public static CompiledScript? Compiled(ScriptSource source)
    {
        var entry = EntryFor(source);
        if (entry is not null && Load(entry, source) is { } cached)
            return cached;
        var compiled = ScriptCompiler.Compile(source);
        if (entry is not null && compiled is not null)
            Store(entry, source, compiled);
        return compiled;
    }

    private static string? EntryFor(ScriptSource source)
    {
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var folder =
            Environment.GetEnvironmentVariable("SECGAMES_CACHE") is { Length: > 0 } chosen ? chosen
            : home.Length > 0 ? Path.Combine(home, "secgames", "scripts")
            : null;
        return folder is null ? null : Path.Combine(folder, Hash(Encoding.UTF8.GetBytes(source.Path)));
    }

    private static CompiledScript? Load(string entry, ScriptSource source)
    {
        try
        {
            var lines = File.ReadAllLines(entry);
            return
                lines is [var stamp, var image, .. var inputs]
                && new CompiledScript(Convert.FromBase64String(image), inputs) is var compiled
                && stamp == Stamp(source, compiled)
                ? compiled
                : null;
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    private static void Store(string entry, ScriptSource source, CompiledScript compiled)
    {
        try
        {
            OutputFiles.CreateFolder(Path.GetDirectoryName(entry)!);
            OutputFiles.Write(
                Output.Text(entry, writer =>
                    writer.WriteLine(
                        string.Join(
                            '\n',
                            [Stamp(source, compiled), Convert.ToBase64String(compiled.Image), .. compiled.Inputs]
                        )
                    )
                )
            );
        }
        catch (SecurityGamesException failure)
        {
            Terminal.Warn($"the compiled script was not cached: {failure.Message}");
        }
    }

    private static string Stamp(ScriptSource source, CompiledScript compiled) =>
        Hash(
            Encoding.UTF8.GetBytes(
                string.Join(
                    '\n',
                    [
                        source.Text,
                        source.Optimize.ToString(),
                        Hash(compiled.Image),
                        Environment.Version.ToString(),
                        .. new[] { typeof(ScriptCache), typeof(Prelude), typeof(Game) }.Select(type =>
                            type.Module.ModuleVersionId.ToString()
                        ),
                        .. compiled.Inputs.Select(input => Hash(File.ReadAllBytes(input))),
                    ]
                )
            )
        );

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
