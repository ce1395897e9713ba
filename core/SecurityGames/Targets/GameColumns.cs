namespace SecurityGames;

/// <summary>The columns of a game's tables: each one's own name first, then the usual synonyms.</summary>
internal static class GameColumns
{
    public static Column Id(ReadOptions options) =>
        Named(
            "--id-column",
            options.IdColumn,
            "id name node target site label nodeid targetid siteid sitename nodename targetname location asset "
                + "vertex"
        );

    public static Column Value(ReadOptions options) =>
        Named("--value-column", options.ValueColumn, "value alpha α values loss damage worth");

    public static Column Threshold(ReadOptions options) =>
        Named(
            "--threshold-column",
            options.ThresholdColumn,
            "threshold theta θ thresholds requirement requirements required defendingrequirement need"
        );

    public static Column Source(ReadOptions options) =>
        Named(
            "--source-column",
            options.SourceColumn,
            "source from u src node1 id1 site1 fromnodeid fromnode fromid sourceid start origin"
        );

    public static Column Target(ReadOptions options) =>
        Named(
            "--target-column",
            options.TargetColumn,
            "target to v dst node2 id2 site2 tonodeid tonode toid targetid end dest destination"
        );

    public static Column Weight(ReadOptions options) =>
        Named("--weight-column", options.WeightColumn, "weight w weights share sharing efficiency edgeweight");

    public static Column Resource(ReadOptions options) =>
        Named(
            "--resource-column",
            options.ResourceColumn,
            "resource resources amount allocation guards staff posted posting"
        );

    /// <summary>
    /// A column that changes the game goes only by its own name, so that none is taken up by accident.
    /// </summary>
    public static Column Exactly(string name) =>
        new(Option: null, Chosen: null, [name.Replace("_", "", StringComparison.Ordinal)]);

    public static Column Coordinate(string names) => new(Option: null, Chosen: null, names.Split(' '));

    private static Column Named(string option, string? chosen, string names) => new(option, chosen, names.Split(' '));
}
