using System.Text;

namespace SecurityGames.Host;

/// <summary>Collects what a script shows and prints, in order, with the cell that was running.</summary>
internal sealed class Recording : TextWriter
{
    private readonly List<(int Cell, Block Block)> blocks = [];
    private readonly StringBuilder printed = new();
    private readonly Lock gate = new();
    private int printingCell;

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>The cell is −1 for output before the first tracked marker.</summary>
    public IReadOnlyList<(int Cell, Block Block)> Blocks
    {
        get
        {
            lock (gate)
            {
                EndPrinting();
                return [.. blocks];
            }
        }
    }

    public T During<T>(Func<T> run)
    {
        var console = Console.Out;
        Console.SetOut(this);
        Screen.Collector = Add;
        try
        {
            return run();
        }
        finally
        {
            Screen.Collector = null;
            Console.SetOut(console);
        }
    }

    public override void Write(char value)
    {
        lock (gate)
        {
            if (printingCell != CellTracker.Current)
                EndPrinting();
            printingCell = CellTracker.Current;
            if (value != '\r')
                printed.Append(value == '\t' ? "    " : value);
        }
    }

    private void Add(Block block)
    {
        lock (gate)
        {
            EndPrinting();
            blocks.Add((CellTracker.Current, block));
        }
    }

    private void EndPrinting()
    {
        if (printed.Length > 0)
            blocks.Add((printingCell, new Block.Preformatted(printed.ToString().TrimEnd('\n'))));
        printed.Clear();
    }
}
