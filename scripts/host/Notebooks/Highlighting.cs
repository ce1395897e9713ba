using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SecurityGames.Host;

/// <summary>Colours C# by the compiler's own reading of it.</summary>
internal static class Highlighting
{
    public static Html Of(string code)
    {
        var pieces = Cells.Parse(code).GetRoot().DescendantTokens().SelectMany(Pieces);
        return Html.Of($"<pre class=\"code\"><code>{pieces}</code></pre>");
    }

    private static IEnumerable<Html> Pieces(SyntaxToken token) =>
        [
            .. token.LeadingTrivia.Select(Piece),
            Coloured(KindOf(token), token.Text),
            .. token.TrailingTrivia.Select(Piece),
        ];

    private static Html Piece(SyntaxTrivia trivia)
    {
        var isSpace = trivia.IsKind(SyntaxKind.WhitespaceTrivia) || trivia.IsKind(SyntaxKind.EndOfLineTrivia);
        return Coloured(isSpace ? null : "comment", trivia.ToFullString());
    }

    private static string? KindOf(SyntaxToken token) =>
        token switch
        {
            _ when token.IsKeyword() || token.Parent is IdentifierNameSyntax { IsVar: true } => "keyword",
            _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "literal",
            { Parent: LiteralExpressionSyntax or InterpolatedStringTextSyntax or InterpolatedStringExpressionSyntax } =>
                "string",
            { Parent: SimpleNameSyntax name } when IsCalled(name) => "call",
            _ => null,
        };

    /// <summary>Whether it is the F of <c>F(x)</c> or of <c>a.F(x)</c>.</summary>
    private static bool IsCalled(SimpleNameSyntax name)
    {
        SyntaxNode callee = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;
        return callee.Parent is InvocationExpressionSyntax;
    }

    private static Html Coloured(string? kind, string text)
    {
        var spaced = text.Replace("\t", "    ", StringComparison.Ordinal);
        return kind is null ? Html.Of($"{spaced}") : Html.Of($"<span class=\"{kind}\">{spaced}</span>");
    }
}
