using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SecurityGames.Host;

/// <summary>Restores the packages that a script names and the host does not ship, through the SDK.</summary>
internal static partial class Packages
{
    public const string Prefix = "nuget:";

    /// <summary>Our API has these in its signatures, so a script must see the very copies that the host has.</summary>
    private static readonly string[] Shared =
    [
        "SecurityGames",
        "SecurityGames.Core",
        "SecurityGames.Testing",
        "LanguageExt.Core",
        "Fractions",
        "FsCheck",
        "FSharp.Core",
    ];

    /// <summary>
    /// The assemblies and native libraries that the packages bring. The NuGet config is that of the folder.
    /// </summary>
    public static string[] For(IEnumerable<string> references, string folder)
    {
        var named = references
            .Where(reference => reference.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))
            .Select(Parse);
        var wanted = named.Where(package => !BuiltIn.Assemblies.ContainsKey(package.Id)).Distinct().ToList();
        if (wanted.Count == 0)
            return [];

        var entry = CacheFolder.EntryFor($"{string.Join(' ', wanted)} for {folder} on {Environment.Version}");
        if (CacheFolder.Read(entry) is [_, ..] cached && cached.All(File.Exists))
            return cached;
        var files = Restore(wanted, folder).Where(IsNeeded).ToArray();
        CacheFolder.Write(entry, files);
        return files;
    }

    public static bool IsAssembly(string file) =>
        file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
        && Path.GetFileName(Path.GetDirectoryName(file)) != "native";

    private static (string Id, string Version) Parse(string reference)
    {
        var match = Named().Match(reference[Prefix.Length..]);
        return match.Success
            ? (match.Groups["id"].Value, match.Groups["version"].Success ? match.Groups["version"].Value.Trim() : "*")
            : throw Failure.Solver($"#r {Words.Quote(reference)} should be written \"nuget: Name, 1.2.3\"");
    }

    private static List<string> Restore(List<(string Id, string Version)> wanted, string folder)
    {
        var project = new XElement(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            new XElement(
                "PropertyGroup",
                new XElement("TargetFramework", $"net{Environment.Version.Major}.0"),
                new XElement("NuGetAudit", false),
                // Percent signs keep MSBuild from reading anything in the folder's name as its own syntax.
                new XElement(
                    "RestoreRootConfigDirectory",
                    string.Concat(folder.Select(c => "%$@;'*?".Contains(c) ? $"%{(int)c:X2}" : $"{c}"))
                )
            ),
            new XElement(
                "ItemGroup",
                wanted.Select(package => new XElement(
                    "PackageReference",
                    new XAttribute("Include", package.Id),
                    new XAttribute("Version", package.Version)
                ))
            )
        );
        var scratch = Directory.CreateTempSubdirectory("secgames");
        try
        {
            project.Save(Path.Combine(scratch.FullName, "script.csproj"));

            // Others can write above a temporary folder, so nothing is imported from there.
            string[] alone =
            [
                "-noAutoResponse",
                .. ((string[])["BuildProps", "BuildTargets", "PackagesProps"]).Select(kind =>
                    $"-p:ImportDirectory{kind}=false"
                ),
            ];
            Sdk.Run(
                $"restore {string.Join(", ", wanted.Select(package => package.Id))}",
                folder,
                ["restore", scratch.FullName, .. alone]
            );
            return FilesIn(
                JsonNode.Parse(File.ReadAllText(Path.Combine(scratch.FullName, "obj", "project.assets.json")))!
            );
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static List<string> FilesIn(JsonNode assets)
    {
        string[] platforms = [.. NativeLibraries.Platforms, OperatingSystem.IsWindows() ? "win" : "unix"];
        var caches = assets["packageFolders"]!.AsObject().Select(cache => cache.Key).ToList();
        var files = new List<string>();
        foreach (var (name, library) in assets["targets"]!.AsObject().First().Value!.AsObject())
        {
            // A file made for this platform goes before a general one of the same name.
            var own = platforms.SelectMany(platform =>
                Listed(library, "runtimeTargets").Where(file => (string?)file.Value!["rid"] == platform)
            );
            var paths = own.Concat(Listed(library, "runtime"))
                .Select(file => file.Key)
                .Where(path => !path.EndsWith("_._", StringComparison.Ordinal));
            var package = (string)assets["libraries"]![name]!["path"]!;
            files.AddRange(
                paths
                    .DistinctBy(Path.GetFileName)
                    .SelectMany(path =>
                        caches
                            .Select(cache => Path.GetFullPath(Path.Combine(cache, package, path)))
                            .Where(File.Exists)
                            .Take(1)
                    )
            );
        }

        return files;

        static JsonObject Listed(JsonNode? library, string kind) => library?[kind]?.AsObject() ?? [];
    }

    /// <summary>An assembly that the host has too is needed only if it is newer.</summary>
    private static bool IsNeeded(string file)
    {
        var name = Path.GetFileNameWithoutExtension(file);
        if (!IsAssembly(file) || !BuiltIn.Assemblies.TryGetValue(name, out var ours))
            return true;
        return !Shared.Contains(name)
            && AssemblyName.GetAssemblyName(file).Version > AssemblyName.GetAssemblyName(ours).Version;
    }

    [GeneratedRegex(@"^\s*(?<id>[\w.-]+)\s*(?:,(?<version>[\w.*+\-\[\](), ]+))?$")]
    private static partial Regex Named();
}
