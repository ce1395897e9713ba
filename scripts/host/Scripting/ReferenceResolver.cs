using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;

namespace SecurityGames.Host;

/// <summary>
/// Resolves <c>#r</c>: a package or assembly that the host ships to the built-in copy, and a path as usual.
/// </summary>
internal sealed class ReferenceResolver(string folder) : MetadataReferenceResolver
{
    private const string Package = "nuget:";
    private readonly ScriptMetadataResolver files = ScriptMetadataResolver.Default.WithBaseDirectory(folder);

    /// <summary>The framework's assemblies and the host's, by name.</summary>
    public static Dictionary<string, string> BuiltIn { get; } =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .DistinctBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);

    public override ImmutableArray<PortableExecutableReference> ResolveReference(
        string reference,
        string? baseFilePath,
        MetadataReferenceProperties properties
    )
    {
        var isPackage = reference.StartsWith(Package, StringComparison.OrdinalIgnoreCase);
        var name = isPackage ? reference[Package.Length..].Split(',')[0].Trim() : reference;
        if (BuiltIn.TryGetValue(name, out var path))
            return [MetadataReference.CreateFromFile(path, properties)];
        return isPackage ? [] : files.ResolveReference(reference, baseFilePath, properties);
    }

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => files.GetHashCode();
}
