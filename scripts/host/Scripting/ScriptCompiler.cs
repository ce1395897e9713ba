using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;

namespace SecurityGames.Host;

/// <summary>Compiles scripts as dotnet-script would.</summary>
internal static class ScriptCompiler
{
    private static readonly string[] Imports =
    [
        "System",
        "System.IO",
        "System.Collections.Generic",
        "System.Console",
        "System.Diagnostics",
        "System.Dynamic",
        "System.Linq",
        "System.Linq.Expressions",
        "System.Text",
        "System.Threading.Tasks",
        typeof(ScriptGlobals).FullName!,
    ];

    public static ScriptOptions Options(string folder) =>
        ScriptOptions
            .Default.WithReferences(
                ReferenceResolver.BuiltIn.Values.Select(path => MetadataReference.CreateFromFile(path))
            )
            .WithImports(Imports)
            .WithLanguageVersion(LanguageVersion.CSharp14)
            .WithAllowUnsafe(true)
            .WithMetadataResolver(new ReferenceResolver(folder))
            .WithSourceResolver(ScriptSourceResolver.Default.WithBaseDirectory(folder));

    /// <summary>Null, after printing the errors, if it does not compile.</summary>
    public static CompiledScript? Compile(ScriptSource source)
    {
        var options = Options(source.Folder)
            .WithFilePath(source.Path)
            .WithFileEncoding(Encoding.UTF8)
            .WithEmitDebugInformation(true)
            .WithOptimizationLevel(source.Optimize ? OptimizationLevel.Release : OptimizationLevel.Debug);
        var compilation = CSharpScript.Create(Cells.WithTracking(source.Text), options).GetCompilation();
        using var image = new MemoryStream();
        var result = compilation.Emit(
            image,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded)
        );
        if (!result.Success)
        {
            Report(result.Diagnostics);
            return null;
        }

        var loaded = compilation.SyntaxTrees.Select(tree => tree.FilePath).Where(path => path != source.Path);
        var referenced = compilation
            .DirectiveReferences.OfType<PortableExecutableReference>()
            .Select(reference => reference.FilePath!)
            .Except(ReferenceResolver.BuiltIn.Values);
        return new(image.ToArray(), [.. loaded, .. referenced]);
    }

    public static void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var error in diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            var place = error.Location.GetMappedLineSpan();
            var start = place.StartLinePosition;
            var where = $"{ScriptSource.Shown(place.Path ?? "")}({start.Line + 1},{start.Character + 1})";
            Console.Error.WriteLine(SafeText.Of($"{where}: error {error.Id}: {MessageOf(error)}"));
        }
    }

    // For a package that is not built in, the compiler says only that a file is missing.
    private static string MessageOf(Diagnostic error)
    {
        var message = error.GetMessage(CultureInfo.InvariantCulture);
        var isMissingFile = error.Id is "CS0006" or "CS1504";
        if (!isMissingFile || !message.Contains("nuget:", StringComparison.OrdinalIgnoreCase))
            return message;

        var line = error.Location.GetLineSpan().StartLinePosition.Line;
        var directive = error.Location.SourceTree?.GetText().Lines[line];
        return $"{directive}: secgames has only its own packages built in and downloads none; "
            + "run this script with dotnet-script";
    }
}
