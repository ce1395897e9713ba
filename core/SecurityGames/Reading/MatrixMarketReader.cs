using System.Globalization;

namespace SecurityGames;

/// <summary>Reads an adjacency matrix in Matrix Market's coordinate or array format.</summary>
internal static class MatrixMarketReader
{
    public static bool Recognises(List<string> head) =>
        head is [var banner, ..] && banner.StartsWith("%%MatrixMarket", StringComparison.OrdinalIgnoreCase);

    public static void Read(TextFile text, EdgeCollector edges, ReadOptions options)
    {
        using var rows = TextRows.Open(text, TextRows.WhiteSpace, 0);
        rows.Next();
        if (
            Array.ConvertAll(rows.ToArray(), word => word.ToUpperInvariant())
            is not [
                _,
                "MATRIX",
                ("COORDINATE" or "ARRAY")
                and var layout,
                ("REAL" or "DOUBLE" or "INTEGER" or "PATTERN")
                and var field,
                ("GENERAL" or "SYMMETRIC")
                and var symmetry,
            ]
        )
        {
            throw Failure.Input(
                "only a real, integer or pattern matrix that is general or symmetric can be a network",
                text.Name,
                1
            );
        }
        if (!NextEntry(rows) || Whole(rows, 0) != Whole(rows, 1))
            throw Failure.Input("expected the size of a square matrix", text.Name, rows.Line);

        var size = Whole(rows, 0);
        Limits.Require(size, Limits.Targets, "nodes", text.Name, rows.Line);
        var (dense, symmetric) = (layout == "ARRAY", symmetry == "SYMMETRIC");
        var expected =
            !dense ? Whole(rows, 2)
            : symmetric ? size * (size + 1) / 2
            : size * size;
        Limits.Require(expected, Limits.Edges, "edges", text.Name, rows.Line);
        var node = Numbering((int)size, edges, rows, options);

        var (count, row, column) = (0L, 0L, 1L);
        for (; !edges.Errors.IsFull && NextEntry(rows); count++)
        {
            (row, column) =
                !dense ? (Whole(rows, 0), Whole(rows, 1))
                : row < size ? (row + 1, column)
                : (symmetric ? column + 1 : 1, column + 1);
            if (Math.Min(row, column) < 1 || Math.Max(row, column) > size)
                throw Failure.Input($"the entry lies outside rows and columns 1 to {size}", text.Name, rows.Line);
            double? weight = field == "PATTERN" ? null : edges.Weight(rows[dense ? 0 : 2], rows.Line);
            if (!dense || weight != 0)
                edges.Add(node((int)row), node((int)column), weight, rows.Line);
        }
        if (count != expected && !edges.Errors.IsFull)
            edges.Errors.Add(
                $"the matrix declares {Words.Count(expected, "entry", "entries")} but has {Words.Count(count)}",
                text.Name,
                rows.Line
            );
    }

    // Rows count from 1. They stand for ids 1, 2, … or 0, 1, … where the targets are so named, and else for the targets in order.
    private static Func<int, int> Numbering(int size, EdgeCollector edges, Rows rows, ReadOptions options)
    {
        foreach (var offset in (int[])[0, 1])
        {
            if (
                edges.HasTargets
                && (
                    !Enumerable.Range(1, size).All(i => edges.IsTarget(Words.Of(i - offset)))
                    || (offset == 0 && edges.IsTarget("0"))
                )
            )
                continue;
            var nodes = Arrays.Of(size, i => edges.Node(Words.Of(i + 1 - offset), rows.Line));
            return i => nodes[i - 1];
        }
        if (size != edges.Ids.Count)
            throw Failure.Input(
                $"the matrix has {Words.Count(size, "row")}, but there are {Words.Count(edges.Ids.Count, "target")} and their ids are not its row numbers",
                rows.File,
                rows.Line
            );
        options.Warn?.Invoke(
            $"{rows.File}: the ids are not row numbers, so row 1 is taken to be the first target, row 2 the second, and so on"
        );
        return i => i - 1;
    }

    private static bool NextEntry(Rows rows)
    {
        while (rows.Next())
        {
            if (!rows.IsBlank && !Table.IsComment(rows[0]))
                return true;
        }
        return false;
    }

    private static long Whole(Rows rows, int column) =>
        long.TryParse(rows[column], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Failure.Input($"expected a whole number, not {Words.Quote(rows[column])}", rows.File, rows.Line);
}
