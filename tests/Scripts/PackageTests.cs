using System.IO.Compression;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SecurityGames.Tests;

/// <summary>Scripts that reference packages, from a feed that is a folder.</summary>
[Trait("Category", "Slow")]
public class PackageTests : Scratch
{
    private const string Config = """
        <configuration>
          <packageSources><clear /><add key="test" value="feed" /></packageSources>
        </configuration>
        """;

    public PackageTests()
    {
        Variables["NUGET_PACKAGES"] = At("restored");
        Write("nuget.config", Config);
        var words = Pack("Words", "public static class Words { public static string Hello => \"ahoy\"; }", null);
        Pack(
            "Greeter",
            "public static class Greeter { public static string To(string name) => Words.Hello + name; }",
            words
        );
    }

    [Fact]
    public void A_script_with_a_package_gets_its_page_and_restores_only_once()
    {
        const string Script = "#r \"nuget: Greeter, 1.0.0\"\nSecurityGames.Prelude.Show(Greeter.To(\" there\"));";
        Secgames("run", Write("s.csx", Script), "--html", "s.html").Succeeded();
        Assert.Contains("<p>ahoy there</p>", File.ReadAllText(At("s.html")), StringComparison.Ordinal);

        // With the config broken, any further restore would fail.
        Write("nuget.config", "<");
        Assert.Equal("ahoy there\n", Piped(Script + "\n", "repl").Succeeded().Output);
    }

    [Fact]
    public void A_package_that_no_source_has_is_named()
    {
        var ran = Secgames("run", Write("s.csx", "#r \"nuget: Absent, 1.0.0\"\nWrite(1);"));
        Assert.Equal((1, ""), (ran.Exit, ran.Output));
        Assert.Matches("(?s)restore Absent.*NU1101", ran.Errors);
    }

    private CSharpCompilation Pack(string id, string code, CSharpCompilation? dependency)
    {
        MetadataReference[] references =
        [
            MetadataReference.CreateFromFile(typeof(object).Assembly.Location),
            .. dependency is null ? [] : new[] { dependency.ToMetadataReference() },
        ];
        var library = CSharpCompilation.Create(
            id,
            [CSharpSyntaxTree.ParseText(code)],
            references,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        using var package = new ZipArchive(File.Create(Write($"feed/{id}.1.0.0.nupkg", "")), ZipArchiveMode.Create);
        using (var image = package.CreateEntry($"lib/net10.0/{id}.dll").Open())
            Assert.True(library.Emit(image).Success);

        var needs = dependency is null ? "" : $"<dependency id='{dependency.AssemblyName}' version='1.0.0' />";
        using var manifest = new StreamWriter(package.CreateEntry($"{id}.nuspec").Open());
        manifest.Write(
            $"""
            <package><metadata>
              <id>{id}</id><version>1.0.0</version><authors>tests</authors><description>For a test.</description>
              <dependencies>{needs}</dependencies>
            </metadata></package>
            """
        );
        return library;
    }
}
