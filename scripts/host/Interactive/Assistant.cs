using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SecurityGames.Host;

/// <summary>
/// Completion and help, from the compiler's own lookup of names. Its completion service would add a large download, and
/// seconds to the first Tab.
/// </summary>
internal sealed class Assistant(Evaluator evaluator)
{
    /// <summary>Stands where a name is still to be typed, so that the code parses as having one.</summary>
    private const string Placeholder = "x";

    /// <summary>Where the word before the caret starts, and what it could become, each with its overloads.</summary>
    public (int Start, IGrouping<string, ISymbol>[] Choices) Complete(string code, int caret)
    {
        var start = caret;
        while (start > 0 && SyntaxFacts.IsIdentifierPartCharacter(code[start - 1]))
            start--;
        var matching = Visible(code, start)
            .Where(symbol => symbol.Name.StartsWith(code[start..caret], StringComparison.OrdinalIgnoreCase));
        return (
            start,
            [.. matching.GroupBy(symbol => symbol.Name).OrderBy(choice => choice.Key, StringComparer.Ordinal)]
        );
    }

    /// <summary>
    /// The documentation of the name at the caret or, failing that, of the call that the caret is in.
    /// </summary>
    public string? Explain(string code, int caret)
    {
        var model = evaluator.Understand(code);
        var token = model.SyntaxTree.GetRoot().FindToken(Math.Clamp(caret - 1, 0, code.Length));
        var callees = token
            .Parent?.AncestorsAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .Select(call => call.Expression.GetLastToken())
            ?? [];
        return callees
            .Prepend(token)
            .Where(name => name.IsKind(SyntaxKind.IdentifierToken))
            .Select(name => Visible(code, name.SpanStart).Where(symbol => symbol.Name == name.ValueText).ToList())
            .Where(overloads => overloads.Count > 0)
            .Select(Documentation.Of)
            .FirstOrDefault();
    }

    /// <summary>What a name that starts at this place could mean.</summary>
    private IEnumerable<ISymbol> Visible(string code, int start)
    {
        var model = evaluator.Understand(code[..start] + Placeholder);
        var token = model.SyntaxTree.GetRoot().FindToken(start);
        if (token.SpanStart != start || token.Parent is not SimpleNameSyntax name)
            return [];

        var owner = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access.Expression,
            QualifiedNameSyntax qualified when qualified.Right == name => qualified.Left,
            MemberBindingExpressionSyntax => name.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
            _ => null,
        };
        return (owner is null ? model.LookupSymbols(start) : MembersOf(model, owner, start)).Where(symbol =>
            symbol.CanBeReferencedByName
        );
    }

    private static IEnumerable<ISymbol> MembersOf(SemanticModel model, ExpressionSyntax owner, int place)
    {
        if (model.GetSymbolInfo(owner).Symbol is INamespaceOrTypeSymbol container)
            return model.LookupStaticMembers(place, container);
        return model.GetTypeInfo(owner).Type is { TypeKind: not TypeKind.Error } type
            ? model
                .LookupSymbols(place, type, includeReducedExtensionMethods: true)
                .Where(symbol => !symbol.IsStatic && symbol is not ITypeSymbol)
            : [];
    }
}
