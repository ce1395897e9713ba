namespace SecurityGames.Host;

/// <summary>A notebook as one page: each cell's prose and code, with its output beneath.</summary>
internal static class NotebookPage
{
    public static Output OutputFor(string path, ScriptSource source, Recording recording, string? error)
    {
        var (cells, first) = (Cells.Of(source.Text), Cells.First(source.Text));
        var outputs = recording.Blocks.ToLookup(entry => entry.Cell < 0 ? first : entry.Cell, entry => entry.Block);
        var last = CellTracker.Current < 0 ? first : CellTracker.Current;
        var title = cells
            .Select(cell => cell.Prose)
            .FirstOrDefault(prose => prose.StartsWith("# ", StringComparison.Ordinal))
            ?.Split('\n')[0][2..]
            ?? Path.GetFileNameWithoutExtension(source.Path);

        // The title reads better above the #r and using lines that must precede it in the file.
        var order = Enumerable.Range(0, cells.Count).ToArray();
        if (first > 0 && cells[1].Code.Length == 0)
            (order[0], order[1]) = (1, 0);
        return Page.OutputFor(path, title, () => order.Select(i =>
            {
                var cell = cells[i];
                Html[] output =
                [
                    .. outputs[i].Select(Page.Of),
                    .. error is not null && i == last
                        ? [Html.Of($"<pre class=\"error\">{error}</pre>")]
                        : Array.Empty<Html>(),
                ];
                return Html.Of(
                    $"""
                    <section>{Prose.Of(cell.Prose, source.Folder)}{(
                        cell.Code.Length > 0 ? Highlighting.Of(cell.Code) : Html.Empty
                    )}{(output.Length > 0 ? Html.Of($"<div class=\"output\">{output}</div>") : Html.Empty)}</section>

                    """
                );
            }));
    }
}
