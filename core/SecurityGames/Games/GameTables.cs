namespace SecurityGames;

/// <summary>A game as the two CSV files that are read back.</summary>
internal static class GameTables
{
    public static Output Targets(string path, Game game)
    {
        var columns = ColumnsOf(game).ToArray();
        return CsvFile.Of(path, game, "id," + string.Join(',', columns.Select(column => column.Name)), WriteRows);

        void WriteRows(TextWriter writer)
        {
            for (var u = 0; u < game.Count; u++)
                CsvFile.Row(writer, "", game.Ids[u], Array.ConvertAll(columns, column => column.Numbers[u]));
        }
    }

    /// <summary>The columns of numbers that the game has any use for.</summary>
    public static IEnumerable<(string Name, ValueArray<double> Numbers)> ColumnsOf(Game game)
    {
        yield return ("value", game.Values);
        yield return ("threshold", game.Thresholds);
        if (game.Rules.HasPosts)
            yield return (ExtraColumns.Least, game.Rules.Least);
        if (game.Rules.HasCaps)
            yield return (ExtraColumns.Most, game.Rules.Most);
        if (game.GeneralSum is not { } payoffs)
            yield break;
        yield return (ExtraColumns.DefenderCovered, payoffs.DefenderCovered);
        yield return (ExtraColumns.AttackerUncovered, payoffs.AttackerUncovered);
        yield return (ExtraColumns.AttackerCovered, payoffs.AttackerCovered);
    }

    public static Output Edges(string path, Game game)
    {
        return CsvFile.Of(path, game, "source,target,weight", WriteRows);

        void WriteRows(TextWriter writer)
        {
            foreach (var edge in game.Edges)
                CsvFile.Row(writer, SpreadsheetText.Cell(edge.Source) + ",", edge.Target, edge.Weight);
        }
    }
}
