using System.Globalization;

namespace SecurityGames;

/// <summary>Many lists of edges start with the number of nodes and of edges, on one line or on two.</summary>
internal static class CountLines
{
    /// <summary>The whole numbers on a line that has nothing else; otherwise none.</summary>
    public static long[] NumbersOn(string line)
    {
        var words = line.Split([' ', '\t', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
        var numbers = Array.ConvertAll(words, word =>
            long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1
        );
        return numbers.Contains(-1) ? [] : numbers;
    }

    /// <summary>How many of the first rows are counts.</summary>
    /// <param name="sample">The first rows.</param>
    /// <param name="all">Reads the whole list, to see whether the counts are true of it.</param>
    /// <param name="file">The file, as messages name it.</param>
    /// <param name="options">Hears of what was assumed.</param>
    public static int Above(List<ListRow> sample, Func<IEnumerable<ListRow>> all, string file, ReadOptions options)
    {
        if (sample is not [var first, var second, ..] || sample.Skip(1).All(row => row.Cells.Length == 1))
            return 0;
        switch (NumbersIn(first), NumbersIn(second))
        {
            case ([_], [var declared]):
                if (!Agrees(declared, all().Skip(2)))
                    throw Failure.Input(
                        $"this line counts {Words.Count(declared, "edge")}, but "
                            + $"{Words.Count(all().Count() - 2)} follow",
                        file,
                        second.Line
                    );
                return 2;
            case ([_], _) when !sample.Skip(1).Any(row => row.Cells.Length == 1):
                options.Warn?.Invoke($"{file}:{first.Line}: this line is taken for a count, and is left out");
                return 1;
            case ([var nodes, var edges], _):
                return IsCount(nodes, edges) ? 1 : 0;
            case ([var nodes, var again, var edges], _) when nodes == again:
                return IsCount(nodes, edges) ? 1 : 0;
            default:
                return 0;
        }

        bool IsCount(long nodes, long edges)
        {
            // The sample alone rules out most first edges, and spares a pass over the file.
            var below = sample[1..];
            if (edges < below.Count / 2 || !AreAmong(nodes, below))
                return false;
            var isCount = Agrees(edges, all().Skip(1)) && AreAmong(nodes, all().Skip(1));
            if (isCount)
                options.Warn?.Invoke(
                    $"{file}:{first.Line}: this line is taken to count the nodes and edges; if it is an edge, "
                        + "give --edge-header no"
                );
            else if (edges > nodes || first.Cells.Length != second.Cells.Length)
                options.Warn?.Invoke(
                    $"{file}:{first.Line}: this line is taken for an edge, since {Words.Count(edges, "edge")} "
                        + "do not follow; if it holds counts, give --edge-header yes"
                );
            return isCount;
        }
    }

    private static long[] NumbersIn(ListRow row) => row.HasAttributes ? [] : NumbersOn(string.Join(' ', row.Cells));

    // Each edge may be listed in both directions.
    private static bool Agrees(long declared, IEnumerable<ListRow> rows)
    {
        var listed = rows.Count();
        return listed == declared
            || (
                listed == 2 * declared
                && rows.DistinctBy(row => (row.Ends.Min(StringComparer.Ordinal), row.Ends.Max(StringComparer.Ordinal)))
                    .Count() == declared
            );
    }

    /// <summary>Whether the rows name at most so many nodes, and none by a higher number.</summary>
    private static bool AreAmong(long nodes, IEnumerable<ListRow> rows)
    {
        var ids = rows.SelectMany(row => row.Ends).ToHashSet();
        return ids.Count <= nodes && !ids.Any(id => NumberText.Readings(id).WithPoint > nodes);
    }
}
