using Microsoft.CodeAnalysis.CSharp;

namespace SecurityGames.Host;

/// <summary>
/// What a script asks for with <c>#load</c> and <c>#r</c>, itself or through the files that it loads.
/// </summary>
/// <param name="Loaded">The full path of each loaded file.</param>
/// <param name="References">The text of each <c>#r</c>.</param>
internal sealed record Directives(List<string> Loaded, List<string> References)
{
    public static Directives Of(string code, string folder)
    {
        var found = new Directives([], []);
        found.Add(code, folder);
        return found;
    }

    private void Add(string code, string folder)
    {
        var root = Cells.Parse(code).GetCompilationUnitRoot();
        References.AddRange(root.GetReferenceDirectives().Select(directive => directive.File.ValueText));
        foreach (
            var named in root.GetLoadDirectives()
                .Select(directive => Path.Combine(folder, directive.File.ValueText))
                .Where(File.Exists)
        )
        {
            var path = Path.GetFullPath(named);
            if (Loaded.Contains(path))
                continue;
            Loaded.Add(path);
            Add(ScriptSource.Read(path, warn: null).Text, Path.GetDirectoryName(path)!);
        }
    }
}
