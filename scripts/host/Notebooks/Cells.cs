using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SecurityGames.Host;

/// <summary>A cell of a notebook. A markdown cell has prose, and any code that follows its comments.</summary>
internal sealed record Cell(string Prose, string Code);

/// <summary>Splits a script at the <c>// %%</c> markers of the percent format. A marker counts only between top-level statements.</summary>
internal static partial class Cells
{
    public static SyntaxTree Parse(string code) =>
        CSharpSyntaxTree.ParseText(code, new(LanguageVersion.CSharp14, kind: SourceCodeKind.Script));

    /// <summary>The cells; the first is whatever stands before any marker.</summary>
    public static List<Cell> Of(string code)
    {
        var markers = Markers(Parse(code).GetCompilationUnitRoot());
        return
        [
            .. Enumerable
                .Range(0, markers.Count + 1)
                .Select(i =>
                {
                    var lines = code[
                        (i == 0 ? 0 : markers[i - 1].End)..(i < markers.Count ? markers[i].Start : code.Length)
                    ]
                        .ReplaceLineEndings("\n")
                        .Split('\n');
                    var isProse = i > 0 && ProseTag().IsMatch(code.AsSpan(markers[i - 1].Start, markers[i - 1].Length));
                    var prose = lines.TakeWhile(line => isProse && line.TrimStart() is "" or ['/', '/', ..]).ToList();
                    return new Cell(
                        string.Join('\n', prose.Select(line => CommentLead().Replace(line, ""))).Trim(),
                        string.Join(
                                '\n',
                                lines.Skip(prose.Count).Where(line => !line.StartsWith("#!", StringComparison.Ordinal))
                            )
                            .Trim('\n')
                            .TrimEnd()
                    );
                }),
        ];
    }

    /// <summary>
    /// The script with each marker that has statements after it turned into a call that names its cell. Nothing else
    /// is on a marker's line, so every line and column of the user's code stays where it was.
    /// </summary>
    public static string WithTracking(string code)
    {
        var tree = Parse(code);
        var root = tree.GetCompilationUnitRoot();

        // Roslyn emits nothing for a script without statements.
        if (root.Members.Count == 0)
            return code + "\n;";
        if (tree.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            return code;

        // No statement may come before a using, #r or #load, so the cells up to the last of those get no call.
        var preamble = root
            .Usings.Select(directive => directive.FullSpan.End)
            .Concat(
                root.GetReferenceDirectives()
                    .Concat<SyntaxNode>(root.GetLoadDirectives())
                    .Select(directive => directive.FullSpan.End)
            )
            .DefaultIfEmpty()
            .Max();
        var tracked = new StringBuilder(code);
        foreach (
            var (i, marker) in Markers(root)
                .Index()
                .Reverse()
                .Where(entry => entry.Item.Start >= preamble && entry.Item.Start < root.Members[^1].SpanStart)
        )
        {
            tracked
                .Remove(marker.Start, marker.Length)
                .Insert(marker.Start, $"global::{typeof(CellTracker).FullName}.{nameof(CellTracker.Enter)}({i + 1});");
        }
        return tracked.ToString();
    }

    /// <summary>The cell that is running before any tracking call is made: that of the first statement.</summary>
    public static int First(string code)
    {
        var root = Parse(code).GetCompilationUnitRoot();
        return Markers(root).Count(marker => root.Members is [var first, ..] && marker.Start < first.SpanStart);
    }

    private static List<TextSpan> Markers(CompilationUnitSyntax root) =>
        [
            .. root.ChildNodesAndTokens()
                .SelectMany(child => child.GetLeadingTrivia())
                .Where(trivia =>
                    trivia.IsKind(SyntaxKind.SingleLineCommentTrivia) && Marker().IsMatch(trivia.ToString())
                )
                .Select(trivia => trivia.Span),
        ];

    [GeneratedRegex(@"^//\s*%%(\s|$)")]
    private static partial Regex Marker();

    [GeneratedRegex(@"\[(markdown|md)\]")]
    private static partial Regex ProseTag();

    [GeneratedRegex(@"^\s*// ?")]
    private static partial Regex CommentLead();
}
