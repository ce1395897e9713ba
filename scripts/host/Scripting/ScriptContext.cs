using System.Reflection;
using System.Runtime.Loader;

namespace SecurityGames.Host;

/// <summary>Loads what a script references, or what lies beside that. The rest is the host's.</summary>
internal sealed class ScriptContext : AssemblyLoadContext
{
    private readonly string[] libraries;

    public ScriptContext(string[] inputs)
    {
        libraries = Array.FindAll(inputs, Packages.IsAssembly);
        Resolving += (_, name) =>
            First(libraries.Select(library => Path.Combine(Path.GetDirectoryName(library)!, $"{name.Name}.dll")), name);
        ResolvingUnmanagedDll += (_, name) => NativeLibraries.Load(inputs, name);
    }

    // A copy of something that the host has would split its types in two, so only a newer one is loaded.
    protected override Assembly? Load(AssemblyName name) =>
        BuiltIn.Assemblies.TryGetValue(name.Name!, out var ours)
        && !(name.Version > AssemblyName.GetAssemblyName(ours).Version)
            ? null
            : First(libraries, name);

    private Assembly? First(IEnumerable<string> paths, AssemblyName name) =>
        paths.FirstOrDefault(path => File.Exists(path) && AssemblyName.GetAssemblyName(path).Name == name.Name)
            is { } found
            ? LoadFromAssemblyPath(found)
            : null;
}
