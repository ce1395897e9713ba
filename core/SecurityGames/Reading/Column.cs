using System.Globalization;

namespace SecurityGames;

/// <summary>A column that a table should have, and how to recognise it.</summary>
/// <param name="Option">The flag that names it.</param>
/// <param name="Chosen">The header or number that the user gave, if any.</param>
/// <param name="Names">Its own name, then the usual synonyms.</param>
internal sealed record Column(string Option, string? Chosen, params string[] Names)
{
    public string Name => Names[0];

    /// <summary>The position that the user gave by number.</summary>
    public int? Position =>
        int.TryParse(Chosen, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
            ? number - 1
            : null;

    public static Column Id(ReadOptions options) =>
        new(
            "--id-column",
            options.IdColumn,
            "id",
            "name",
            "node",
            "target",
            "site",
            "label",
            "nodeid",
            "targetid",
            "siteid",
            "sitename",
            "nodename",
            "targetname",
            "location",
            "asset",
            "vertex"
        );

    public static Column Value(ReadOptions options) =>
        new("--value-column", options.ValueColumn, "value", "alpha", "α", "values", "loss", "damage", "worth");

    public static Column Threshold(ReadOptions options) =>
        new(
            "--threshold-column",
            options.ThresholdColumn,
            "threshold",
            "theta",
            "θ",
            "thresholds",
            "requirement",
            "requirements",
            "required",
            "defendingrequirement",
            "need"
        );

    public static Column Source(ReadOptions options) =>
        new(
            "--source-column",
            options.SourceColumn,
            "source",
            "from",
            "u",
            "src",
            "node1",
            "id1",
            "site1",
            "fromnodeid",
            "fromnode",
            "fromid",
            "sourceid",
            "start",
            "origin"
        );

    public static Column Target(ReadOptions options) =>
        new(
            "--target-column",
            options.TargetColumn,
            "target",
            "to",
            "v",
            "dst",
            "node2",
            "id2",
            "site2",
            "tonodeid",
            "tonode",
            "toid",
            "targetid",
            "end",
            "dest",
            "destination"
        );

    public static Column Weight(ReadOptions options) =>
        new(
            "--weight-column",
            options.WeightColumn,
            "weight",
            "w",
            "weights",
            "share",
            "sharing",
            "efficiency",
            "edgeweight"
        );

    /// <summary>The cells of a header that could be this column. Its own name beats any synonym.</summary>
    public int[] Candidates(string[] header)
    {
        if (Chosen is not null)
        {
            var exact = Arrays.IndicesWhere(header.Length, i =>
                header[i].Equals(Chosen.Trim(), StringComparison.OrdinalIgnoreCase)
            );
            return exact.Length > 0 ? exact
                : Position is { } position ? (position < header.Length ? [position] : [])
                : Matching(header, [Key(Chosen)]);
        }
        return Matching(header, [Name]) is { Length: > 0 } own ? own : Matching(header, Names);
    }

    /// <summary>The column's position in a header, or −1.</summary>
    public int Find(string[] header, string file, int line) =>
        Candidates(header) switch
        {
            [] => -1,
            [var only] => only,
            var several => throw Failure.Input(
                $"the {Name} could be {string.Join(" or ", several.Take(5).Select(i => $"column {i + 1} ({Words.Quote(header[i])})"))}; choose one with {Option}",
                file,
                line
            ),
        };

    private static int[] Matching(string[] header, string[] keys) =>
        Arrays.IndicesWhere(header.Length, i => Key(header[i]) is { Length: > 0 } key && keys.Contains(key));

    // Case, punctuation and a unit in brackets do not matter: "Value (€m)" is the value.
    private static string Key(string header) =>
        string.Concat(
            header.TakeWhile(c => c is not ('(' or '[')).Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)
        );
}
