using System.Text.RegularExpressions;

namespace SecurityGames.Tests;

/// <summary>
/// Runs the samples in the README and docs. A page's C# blocks form one script, and its commands run in order in one
/// folder. Text after <c>// →</c>, and each line of a <c>text</c> block, must appear in what they print.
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

    private static string Squeezed(string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    // The full experiments take an hour; ExperimentTests runs their small setting.
    [GeneratedRegex(
        @"^(?:secgames|dotnet run --project scripts/host --) (?!.*experiments)([^#\n]*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    [GeneratedRegex("// → (.*)")]
    private static partial Regex Promise();

    [GeneratedRegex(@"\]\(([^)#:]+)(?:#[^)]*)?\)")]
    private static partial Regex Link();
}
