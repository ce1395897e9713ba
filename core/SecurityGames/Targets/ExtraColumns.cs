namespace SecurityGames;

/// <summary>The optional columns of a table of targets.</summary>
internal sealed class ExtraColumns
{
    public const string Least = "min_resource";
    public const string Most = "max_resource";
    public const string DefenderCovered = "defender_covered";
    public const string AttackerUncovered = "attacker_uncovered";
    public const string AttackerCovered = "attacker_covered";

    private readonly OptionalNumbers least;
    private readonly OptionalNumbers most;
    private readonly OptionalNumbers[] payoffs;
    private readonly OptionalNumbers[] all;

    public ExtraColumns(Table table, TargetColumns taken)
    {
        least = Find(Least);
        most = Find(Most);
        payoffs = Array.ConvertAll([DefenderCovered, AttackerUncovered, AttackerCovered], name =>
            Find(name, maySign: true)
        );
        all = [.. new[] { least, most }.Concat(payoffs).Where(column => column.IsPresent)];
        Last = all.Length == 0 ? -1 : all.Max(column => column.Position);

        // A column that an option has made the value or the threshold is only that.
        OptionalNumbers Find(string name, bool maySign = false)
        {
            var position = GameColumns.Exactly(name).Find(table.Header, table.Rows.File, table.Rows.Line);
            return new(name, taken.Includes(position) ? -1 : position, maySign);
        }
    }

    /// <summary>The position of the last of them, or −1.</summary>
    public int Last { get; }

    public void Read(Rows rows, NumberReader numbers)
    {
        foreach (var column in all)
            column.Read(rows, numbers);
    }

    /// <param name="game">The game of the three usual columns.</param>
    /// <param name="kept">The row of each of its targets.</param>
    /// <param name="settled">Settles the decimal mark.</param>
    public Game AddedTo(Game game, int[] kept, Func<double, double> settled)
    {
        if (all.Length == 0)
            return game;

        var limited = new Game(game)
        {
            Rules = Rules.Of(unit: null, Filled(least, _ => 0), Filled(most, _ => double.PositiveInfinity)),
        };

        return payoffs.Any(column => column.IsPresent)
            ? Payoffs.AddedTo(limited, Cells(payoffs[0]), Cells(payoffs[1]), Cells(payoffs[2]))
            : limited;

        Func<int, double?> Cells(OptionalNumbers column) => u => column.At(kept[u], settled);

        double[] Filled(OptionalNumbers column, Func<int, double> otherwise) =>
            Arrays.Of(kept.Length, u => column.At(kept[u], settled) ?? otherwise(u));
    }
}
