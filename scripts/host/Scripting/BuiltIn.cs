namespace SecurityGames.Host;

/// <summary>What the host ships.</summary>
internal static class BuiltIn
{
    /// <summary>The framework's assemblies and the host's, by name.</summary>
    public static Dictionary<string, string> Assemblies { get; } =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .DistinctBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>The command that starts this tool again.</summary>
    public static string[] Command { get; } =
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(BuiltIn).Assembly.Location]
            : [Environment.ProcessPath!];
}
