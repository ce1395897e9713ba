using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using SecurityGames.Host;

namespace SecurityGames.Tests;

/// <summary>
/// Makes the reference from the XML comments, and fails if the docs hold anything else. With <c>UPDATE_DOCS=1</c> it
/// rewrites them. The prose and the examples round each list are written by hand, and <see cref="DocsTests"/> runs
/// those.
/// </summary>
public partial class ApiReferenceTests
{
    [Fact]
    public void Every_function_of_the_Prelude_is_listed_under_its_group_with_an_example()
    {
        var source = ProjectSource.Compile("SecurityGames", ProjectSource.Read("SecurityGames"));
        var groups = source
            .GetTypeByMetadataName(typeof(Prelude).FullName!)!
            .GetMembers()
            .Where(IsListed)
            .ToLookup(function => Path.GetFileName(function.Locations[0].SourceTree!.FilePath).Split('.')[1]);

        var page = HoldTo("docs/api.md", group => Table(groups[group]));
        Assert.All(groups, group => Assert.Matches($@"(?s)```\s*<!-- generated: {group.Key} -->", page));
        Assert.All(groups.SelectMany(group => group), function => Assert.NotEmpty(Documentation.Summary(function)));
    }

    [Fact]
    public void Every_public_type_is_listed_with_its_members()
    {
        var libraries = new Evaluator(Root).Understand("").Compilation;
        var page = HoldTo("docs/api-types.md", library => string.Join('\n', TypesOf(library).Select(Section)));
        Assert.Equal(
            ["SecurityGames.Core", "SecurityGames", "SecurityGames.Testing"],
            Generated().Matches(page).Select(part => part.Groups[1].Value)
        );

        IEnumerable<INamedTypeSymbol> TypesOf(string library) =>
            Within(libraries.SourceModule.ReferencedAssemblySymbols.Single(one => one.Name == library).GlobalNamespace)
                .Where(type => type.Name != nameof(Prelude))
                .OrderBy(NameOf, StringComparer.Ordinal);
    }

    private static string HoldTo(string page, Func<string, string> generate)
    {
        var path = Path.Combine(Root, page);
        var current = Generated()
            .Replace(File.ReadAllText(path), part =>
                $"<!-- generated: {part.Groups[1]} -->\n{generate(part.Groups[1].Value)}<!-- end -->"
            );
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
            File.WriteAllText(path, current);
        Assert.True(current == File.ReadAllText(path), $"{page} is out of date: run this test with UPDATE_DOCS=1");
        return current;
    }

    private static IEnumerable<INamedTypeSymbol> Within(INamespaceOrTypeSymbol container) =>
        container
            .GetMembers()
            .OfType<INamespaceOrTypeSymbol>()
            .Where(IsListed)
            .SelectMany(member => member is INamedTypeSymbol type ? Within(type).Prepend(type) : Within(member));

    private static bool IsListed(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static string NameOf(ISymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    // What has no comment was made by the compiler, or overrides something that everyone knows.
    private static string Section(INamedTypeSymbol type)
    {
        var members = type.GetMembers()
            .Where(member => IsListed(member) && member is not ITypeSymbol && Documentation.Summary(member).Length > 0);
        var table = members.Any() ? $"\n{Table(members)}" : "";
        return $"### `{NameOf(type)}`\n\n{Escaped(Documentation.Summary(type))}\n{table}";
    }

    private static string Table(IEnumerable<ISymbol> members) =>
        "| signature | meaning |\n|---|---|\n"
        + string.Concat(
            members.Select(member =>
                $"| `{Documentation.Signature(member)}` | {Escaped(Documentation.Summary(member))} |\n"
            )
        );

    private static string Escaped(string text) => Markup().Replace(text, @"\$0");

    [GeneratedRegex("[|<*]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"<!-- generated: (\S+) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Generated();
}
