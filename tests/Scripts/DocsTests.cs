using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SecurityGames.Tests;

/// <summary>
/// Runs the samples in the README and docs. A page's C# blocks form one script, and its commands run in order in one
/// folder. Text after <c>// →</c>, and each line of a <c>text</c> block, must appear in what they print. A
/// <c>cs</c> block is a file of a project, and no part of the script.
/// </summary>
public partial class DocsTests : Scratch
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    [Trait("Category", "Slow")]
    public void Its_links_resolve_and_its_samples_print_what_it_says(string page)
    {
        var text = File.ReadAllText(Path.Combine(Root, page));
        Assert.All(Link().Matches(text), link =>
            Assert.True(Path.Exists(Path.Combine(Root, Path.GetDirectoryName(page)!, link.Groups[1].Value)), link.Value)
        );
        foreach (var file in Directory.GetFiles(Path.Combine(Root, "scripts"), "*.cs?", SearchOption.AllDirectories))
            Write(Path.GetRelativePath(Root, file), File.ReadAllBytes(file));

        var blocks = Fence().Matches(text).ToLookup(block => block.Groups[1].Value, block => block.Groups[2].Value);
        var printed = string.Concat(
            blocks["sh"]
                .SelectMany(block => Command().Matches(block.Replace("\\\n", "", StringComparison.Ordinal)))
                .Select(command =>
                    Secgames(command.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                        .Succeeded()
                        .Output
                )
        );
        if (blocks.Contains("csharp"))
            printed += Secgames("run", Write("samples.csx", string.Concat(blocks["csharp"]))).Succeeded().Output;

        var promised = blocks["text"]
            .SelectMany(block => block.Split('\n'))
            .Concat(
                blocks["csharp"]
                    .SelectMany(block => Promise().Matches(block))
                    .Select(promise => promise.Groups[1].Value)
            );
        Assert.All(promised, line => Assert.Contains(Squeezed(line), Squeezed(printed), StringComparison.Ordinal));
    }

    [Fact]
    public void The_test_project_in_the_docs_names_the_packages_that_we_test_with()
    {
        var ours = VersionsIn(File.ReadAllText(Path.Combine(Root, "Directory.Packages.props")), "PackageVersion");
        var documented = VersionsIn(BlockOf("docs/properties.md", "xml"), "PackageReference");
        var needed = XDocument
            .Load(Path.Combine(Root, "props/SecurityGames.Props.csproj"))
            .Descendants("PackageReference")
            .Select(package => (string)package.Attribute("Include")!);

        Assert.True(documented.Remove("SecurityGames.Testing", out var library));
        Assert.Equal(needed.ToDictionary(name => name, name => ours[name]), documented);
        var built = typeof(Testing.Arbitraries).Assembly.GetName().Version!;
        Assert.True(Version.Parse($"{library}.0") >= built, $"the docs name {library}, but this is {built}");
    }

    [Fact]
    public void The_property_in_the_docs_compiles_and_holds()
    {
        var example = Assert.Single(Compiled(BlockOf("docs/properties.md", "cs")).GetExportedTypes());
        var method = Assert.Single(example.GetMethods(), method => method.IsDefined(typeof(PropertyAttribute)));
        var settings = method.GetCustomAttribute<PropertyAttribute>()!;
        var replay = Array.ConvertAll(settings.Replay.Split(','), ulong.Parse);
        var config = Config
            .QuickThrowOnFailure.WithArbitrary(settings.Arbitrary)
            .WithMaxTest(settings.MaxTest)
            .WithMaxRejected(settings.MaxRejected)
            .WithReplay(replay[0], replay[1])
            .WithQuietOnSuccess(true);
        Assert.Null(Record.Exception(() => Check.Method(config, method, Activator.CreateInstance(example))));
    }

    private static string BlockOf(string page, string language)
    {
        var blocks = Fence().Matches(File.ReadAllText(Path.Combine(Root, page)));
        return blocks.Single(block => block.Groups[1].Value == language).Groups[2].Value;
    }

    private static Dictionary<string, string> VersionsIn(string project, string element) =>
        XDocument
            .Parse(project)
            .Descendants(element)
            .ToDictionary(item => (string)item.Attribute("Include")!, item => (string)item.Attribute("Version")!);

    /// <summary>The file as an assembly of its own, which sees no internals and none of our global usings.</summary>
    private static Assembly Compiled(string source)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var compilation = CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText(source)],
            libraries.Select(library => MetadataReference.CreateFromFile(library)),
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return Assembly.Load(image.ToArray());
    }

    private static string Squeezed(string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    // The full experiments take an hour; ExperimentTests runs their small setting, and CourseTests the course.
    [GeneratedRegex(
        @"^(?:secgames|dotnet run --project scripts/host --) (?!course|.*experiments)([^#\n]*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    [GeneratedRegex("// → (.*)")]
    private static partial Regex Promise();

    [GeneratedRegex(@"\]\(([^)#:]+)(?:#[^)]*)?\)")]
    private static partial Regex Link();
}
