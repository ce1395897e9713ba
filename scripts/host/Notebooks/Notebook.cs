namespace SecurityGames.Host;

/// <summary>A cell with what it showed when it ran, and the error if it was the one that threw.</summary>
internal sealed record RanCell(Cell Cell, Block[] Shown, string? Error);

/// <summary>A script that has run, cell by cell.</summary>
internal sealed class Notebook
{
    private const string HeadingMark = "# ";

    public Notebook(ScriptSource source, Recording recording, string? error)
    {
        var first = Host.Cells.First(source.Text);
        var blocks = recording.Blocks.ToLookup(entry => OrFirst(entry.Cell), entry => entry.Block);
        var lastToRun = OrFirst(CellTracker.Current);
        var cells = Host
            .Cells.Of(source.Text)
            .Select((cell, i) => new RanCell(cell, [.. blocks[i]], i == lastToRun ? error : null))
            .ToList();

        // The title reads better above the #r and using lines that must precede it in the file.
        if (first > 0 && cells[1].Cell.Code.Length == 0)
            cells.Reverse(index: 0, count: 2);
        Cells = cells;
        Folder = source.Folder;
        var titled = cells.Find(ran => ran.Cell.Prose.StartsWith(HeadingMark, StringComparison.Ordinal));
        Title = titled?.Cell.Prose.Split('\n')[0][HeadingMark.Length..]
            ?? Path.GetFileNameWithoutExtension(source.Path);

        // Until the first tracking call, the cell that is running is that of the first statement.
        int OrFirst(int tracked) => tracked < 0 ? first : tracked;
    }

    public IReadOnlyList<RanCell> Cells { get; }

    public string Title { get; }

    public string Folder { get; }
}
