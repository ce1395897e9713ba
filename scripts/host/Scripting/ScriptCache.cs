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

    private static string? EntryFor(ScriptSource source) =>
        Folder() is { } folder ? Path.Combine(folder, Hash(Encoding.UTF8.GetBytes(source.Path))) : null;

    private static string? Folder()
    {
        if (Environment.GetEnvironmentVariable("SECGAMES_CACHE") is { Length: > 0 } chosen)
            return chosen;
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return home.Length > 0 ? Path.Combine(home, "secgames", "scripts") : null;
    }

    private static CompiledScript? Load(string entry, ScriptSource source)
    {
        try
        {
            if (File.ReadAllLines(entry) is not [var stamp, var image, .. var inputs])
                return null;
            var compiled = new CompiledScript(Convert.FromBase64String(image), inputs);
            return stamp == Stamp(source, compiled) ? compiled : null;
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
            OutputFiles.Write(Output.Text(entry, WriteEntry));
        }
        catch (SecurityGamesException failure)
        {
            Terminal.Warn($"the compiled script was not cached: {failure.Message}");
        }

        void WriteEntry(TextWriter writer)
        {
            writer.WriteLine(Stamp(source, compiled));
            writer.WriteLine(Convert.ToBase64String(compiled.Image));
            foreach (var input in compiled.Inputs)
                writer.WriteLine(input);
        }
    }

    /// <summary>A hash of the compiled image and of everything that it was made from.</summary>
    private static string Stamp(ScriptSource source, CompiledScript compiled)
    {
        Type[] oneOfEachAssembly = [typeof(ScriptCache), typeof(Prelude), typeof(Game)];
        string[] parts =
        [
            source.Text,
            source.Optimize.ToString(),
            Hash(compiled.Image),
            Environment.Version.ToString(),
            .. oneOfEachAssembly.Select(type => type.Module.ModuleVersionId.ToString()),
            .. compiled.Inputs.Select(input => Hash(File.ReadAllBytes(input))),
        ];
        return Hash(Encoding.UTF8.GetBytes(string.Join('\n', parts)));
    }

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
