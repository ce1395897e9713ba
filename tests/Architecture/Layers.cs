using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SecurityGames.Tests;

/// <summary>The order of a project's folders, and the places where its source breaks that order.</summary>
internal sealed class Layers(params string[] order)
{
    /// <summary>The folders drawn in docs/architecture.md: the indented lines under the project's own.</summary>
    public static Layers Drawn(string project)
    {
        var page = File.ReadLines(Path.Combine(Root, "docs/architecture.md"));
        var below = page.SkipWhile(line => FirstWord(line) != $"core/{project}/").Skip(1);
        var folders = below.TakeWhile(line => line.StartsWith(' '));
        return new([.. folders.Select(line => FirstWord(line).TrimEnd('/'))]);
    }

    /// <summary>A line for each folder that is only in the order or only on disk, and for each backward use.</summary>
    public List<string> Faults(string project, IReadOnlyList<SyntaxTree> files)
    {
        var compilation = ProjectSource.Compile(project, files);
        var folders = files.Select(FolderOf).ToList();
        var unlisted = folders.Except(order).Select(folder => $"{folder}/ has source, but is not in the order");
        var empty = order.Except(folders).Select(folder => $"{folder}/ is in the order, but has no source");
        var listed = files.Where(file => order.Contains(FolderOf(file)));
        var backward = listed.SelectMany(file => BackwardUses(compilation.GetSemanticModel(file)));
        return [.. unlisted, .. empty, .. backward.Distinct()];
    }

    private static string FirstWord(string line) => line.TrimStart().Split(' ')[0];

    private static string FolderOf(SyntaxTree file) => string.Join('/', file.FilePath.Split('/').SkipLast(1));

    /// <summary>What a node names, and what the compiler calls there without a name being written.</summary>
    private static IEnumerable<ISymbol?> SymbolsAt(SemanticModel model, SyntaxNode node)
    {
        yield return model.GetSymbolInfo(node).Symbol;
        if (node is ExpressionSyntax expression)
            yield return model.GetConversion(expression).MethodSymbol;
        if (node is AssignmentExpressionSyntax assignment)
            yield return model.GetDeconstructionInfo(assignment).Method;
        if (node is CommonForEachStatementSyntax loop)
            yield return model.GetForEachStatementInfo(loop).GetEnumeratorMethod;
    }

    // A namespace is declared in every folder, and so belongs to none.
    private static IEnumerable<string> DeclaringFolders(ISymbol? symbol) =>
        symbol is null or INamespaceSymbol
            ? []
            : symbol.Locations.Select(place => place.SourceTree).OfType<SyntaxTree>().Select(FolderOf);

    // Comments are trivia, which this walk does not enter, so a cref may point anywhere.
    private IEnumerable<string> BackwardUses(SemanticModel model)
    {
        var file = model.SyntaxTree;
        var later = order.SkipWhile(folder => folder != FolderOf(file)).Skip(1).ToHashSet();
        return from node in file.GetRoot().DescendantNodes()
            from symbol in SymbolsAt(model, node)
            from folder in DeclaringFolders(symbol)
            where later.Contains(folder)
            let line = node.GetLocation().GetLineSpan().StartLinePosition.Line + 1
            select $"{file.FilePath}:{line} uses {symbol} from {folder}/, which comes later";
    }
}
