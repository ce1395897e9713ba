using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SecurityGames.Tests;

/// <summary>A project's source as the compiler sees it, with each file's path relative to the project.</summary>
internal static class ProjectSource
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14);

    public static List<SyntaxTree> Read(string project)
    {
        var folder = Path.Combine(Root, "core", project);
        var files = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);
        var paths = files.Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'));
        var written = paths.Where(path => path.Split('/')[0] is not ("bin" or "obj"));
        return
        [
            .. written
                .Order(StringComparer.Ordinal)
                .Select(path => Parse(path, File.ReadAllText(Path.Combine(folder, path)))),
        ];
    }

    public static SyntaxTree Parse(string path, string code) => CSharpSyntaxTree.ParseText(code, Language, path);

    /// <summary>Fails on any error: a name that does not bind has no symbol, and would escape the check.</summary>
    public static Compilation Compile(string project, IEnumerable<SyntaxTree> files)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        var written = CSharpCompilation.Create(
            project,
            [.. files, Parse("", ImplicitUsings)],
            References(project),
            options
        );
        var driver = CSharpGeneratorDriver.Create(SourceGenerators(), parseOptions: Language);
        driver.RunGeneratorsAndUpdateCompilation(written, out var whole, out _);
        Assert.Empty(whole.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return whole;
    }

    /// <summary>Every library that the tests can load, but of ours only Core, and that only for the others.</summary>
    private static IEnumerable<MetadataReference> References(string project)
    {
        var libraries = Host.BuiltIn.Assemblies.Where(library => IsBelow(library.Key));
        return libraries.Select(library => MetadataReference.CreateFromFile(library.Value));

        bool IsBelow(string name) =>
            name != project
            && (name == "SecurityGames.Core" || !name.StartsWith("SecurityGames", StringComparison.Ordinal));
    }

    /// <summary>
    /// The SDK's generators for regular expressions and JSON, whose paths Directory.Build.targets records.
    /// </summary>
    private static IEnumerable<ISourceGenerator> SourceGenerators() =>
        from entry in typeof(ProjectSource).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        where entry.Key == "SourceGenerator"
        from generator in new AnalyzerFileReference(entry.Value!, new Loader()).GetGenerators(LanguageNames.CSharp)
        select generator;

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
