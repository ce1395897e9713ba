namespace SecurityGames;

/// <summary>A game as the two CSV files that are read back.</summary>
internal static class GameTables
{
    public static Output Targets(string path, Game game)
    {
        return CsvFile.Of(path, game, "id,value,threshold", WriteRows);

        void WriteRows(TextWriter writer)
        {
            for (var u = 0; u < game.Count; u++)
                CsvFile.Row(writer, "", game.Ids[u], game.Values[u], game.Thresholds[u]);
        }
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
