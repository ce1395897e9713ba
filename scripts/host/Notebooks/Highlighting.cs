using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SecurityGames.Host;

/// <summary>Colours C# by the compiler's own reading of it.</summary>
internal static class Highlighting
{
    public static Html Of(string code) =>
        Html.Of(
            $"<pre class=\"code\"><code>{Cells.Parse(code).GetRoot().DescendantTokens().SelectMany(Pieces)}</code></pre>"
        );

    private static IEnumerable<Html> Pieces(SyntaxToken token) =>
        [
            .. token.LeadingTrivia.Select(Piece),
            Coloured(KindOf(token), token.Text),
            .. token.TrailingTrivia.Select(Piece),
        ];

    private static Html Piece(SyntaxTrivia trivia) =>
        Coloured(
            trivia.IsKind(SyntaxKind.WhitespaceTrivia) || trivia.IsKind(SyntaxKind.EndOfLineTrivia) ? null : "comment",
            trivia.ToFullString()
        );

    private static string? KindOf(SyntaxToken token) =>
        token switch
        {
            _ when token.IsKeyword() || token.Parent is IdentifierNameSyntax { IsVar: true } => "keyword",
            _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "literal",
            { Parent: LiteralExpressionSyntax or InterpolatedStringTextSyntax or InterpolatedStringExpressionSyntax } =>
                "string",
            { Parent: SimpleNameSyntax name }
                when (
                    name.Parent is MemberAccessExpressionSyntax access && access.Name == name
                        ? access.Parent
                        : name.Parent
                ) is InvocationExpressionSyntax => "call",
            _ => null,
        };

    private static Html Coloured(string? kind, string text)
    {
        var spaced = text.Replace("\t", "    ", StringComparison.Ordinal);
        return kind is null ? Html.Of($"{spaced}") : Html.Of($"<span class=\"{kind}\">{spaced}</span>");
    }
}
