using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace SecurityGames;

/// <summary>
/// Some hosts, such as dotnet-script's REPL, load an assembly straight from the NuGet cache and copy no native files.
/// Those then lie in a sister package in the same cache, so this looks there when the usual search has failed.
/// </summary>
internal static class NativeLibraries
{
    private static readonly string Family =
        OperatingSystem.IsWindows() ? "win"
        : OperatingSystem.IsMacOS() ? "osx"
        : "linux";

    /// <summary>The platform as packages name it, the more exact name first.</summary>
    public static string[] Platforms { get; } =
    [$"{Family}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}", Family];

    public static void FindFor(Assembly managed) =>
        AssemblyLoadContext.GetLoadContext(managed)!.ResolvingUnmanagedDll += (asking, name) =>
            asking == managed ? Load(Folders(managed).SelectMany(Directory.GetFiles), name) : 0;

    /// <summary>The first of the files that is the named library and loads, or 0.</summary>
    public static nint Load(IEnumerable<string> files, string name)
    {
        string[] spellings = [name, $"lib{name}"];
        var named = files.Where(file =>
            spellings.Contains(Path.GetFileNameWithoutExtension(file)) || spellings.Contains(Path.GetFileName(file))
        );
        return named
            .Select(file => NativeLibrary.TryLoad(file, out var handle) ? handle : 0)
            .FirstOrDefault(handle => handle != 0);
    }

    /// <summary>What to tell a user whose native library would not load.</summary>
    public static string Advice(string library, string package)
    {
        var system = OperatingSystem.IsWindows() ? ", and install the Microsoft Visual C++ Redistributable (x64)" : "";
        return $"the native library of {library} could not be loaded; reference the NuGet package {package}{system}";
    }

    // The cache holds PACKAGE/VERSION/lib/FRAMEWORK/NAME.dll, and PACKAGE.*/VERSION/runtimes/PLATFORM/native.
    private static IEnumerable<string> Folders(Assembly managed)
    {
        var version = managed.Location.Length > 0 ? Directory.GetParent(managed.Location)?.Parent?.Parent : null;
        if (version is not { Parent: { Parent: { } cache } package })
            return [];
        return from platform in Platforms
            from sister in cache.GetDirectories($"{package.Name}.*")
            let folder = Path.Combine(sister.FullName, version.Name, "runtimes", platform, "native")
            where Directory.Exists(folder)
            select folder;
    }
}
