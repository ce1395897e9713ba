namespace SecurityGames.Host;

/// <summary>A notebook as one page: each cell's prose and code, with its output beneath.</summary>
internal static class NotebookPage
{
    public static Output OutputFor(string path, ScriptSource source, Recording recording, string? error)
    {
        var cells = Cells.Of(source.Text);
        var first = Cells.First(source.Text);
        var blocks = recording.Blocks.ToLookup(entry => OrFirst(entry.Cell), entry => entry.Block);
        var lastToRun = OrFirst(CellTracker.Current);

        // The title reads better above the #r and using lines that must precede it in the file.
        var order = Enumerable.Range(0, cells.Count).ToList();
        if (first > 0 && cells[1].Code.Length == 0)
            order.Reverse(index: 0, count: 2);
        return Page.OutputFor(path, TitleOf(cells, source), () => order.Select(SectionAt));

        // Until the first tracking call, the cell that is running is that of the first statement.
        int OrFirst(int tracked) => tracked < 0 ? first : tracked;

        Html SectionAt(int i) => Section(cells[i], blocks[i], i == lastToRun ? error : null, source.Folder);
    }

    private static string TitleOf(List<Cell> cells, ScriptSource source)
    {
        const string HeadingMark = "# ";
        var titled = cells.Find(cell => cell.Prose.StartsWith(HeadingMark, StringComparison.Ordinal));
        if (titled is null)
            return Path.GetFileNameWithoutExtension(source.Path);
        var heading = titled.Prose.Split('\n')[0];
        return heading[HeadingMark.Length..];
    }

    private static Html Section(Cell cell, IEnumerable<Block> blocks, string? error, string folder)
    {
        var shown = blocks.Select(Page.Of).ToList();
        if (error is not null)
            shown.Add(Html.Of($"<pre class=\"error\">{error}</pre>"));
        var code = cell.Code.Length > 0 ? Highlighting.Of(cell.Code) : Html.Empty;
        var output = shown.Count > 0 ? Html.Of($"<div class=\"output\">{shown}</div>") : Html.Empty;
        return Html.Of($"<section>{Prose.Of(cell.Prose, folder)}{code}{output}</section>\n");
    }
}
