namespace SecurityGames;

/// <summary>
/// LP_f, with each loss row multiplied out to π_u + (θ/α)·L ≥ θ. The formats allow few characters in names, so
/// targets go by number and comments give their ids.
/// </summary>
internal static class FractionalProgramText
{
    public static void WriteLp(TextWriter writer, Game game)
    {
        var units = ExportUnits.For(game);
        WriteKey(writer, game, units, "\\");
        var factor = units.Loss == 1 ? "" : $"{Words.Exactly(units.Loss)} ";
        writer.WriteLine($"Minimize\n loss: {factor}L\nSubject To\n budget:");
        for (var v = 0; v < game.Count; v++)
            writer.WriteLine($"  + r{v + 1}");
        writer.WriteLine($"  <= {Words.Exactly(game.Rules.RoundDown(game.Budget) / units.Resource)}");
        foreach (var u in Rows(game))
        {
            writer.WriteLine($" t{u + 1}: {Words.Exactly(units.Slope(game, u))} L");
            foreach (var (v, weight) in Lenders(game, u))
                writer.WriteLine($"  + {Words.Exactly(weight)} r{v + 1}");
            writer.WriteLine($"  >= {Words.Exactly(game.Thresholds[u] / units.Resource)}");
        }
        if (game.Rules.HasLimits)
            writer.WriteLine("Bounds");
        foreach (var (v, least, most) in Limited(game, units))
        {
            var upper = double.IsFinite(most) ? Words.Exactly(most) : "+inf";
            writer.WriteLine($" {Words.Exactly(least)} <= r{v + 1} <= {upper}");
        }

        writer.WriteLine("End");
    }

    public static void WriteMps(TextWriter writer, Game game)
    {
        var units = ExportUnits.For(game);
        WriteKey(writer, game, units, "*");
        writer.WriteLine("NAME          LP_f FREE\nROWS\n N  loss\n L  budget");
        foreach (var u in Rows(game))
            writer.WriteLine($" G  t{u + 1}");
        writer.WriteLine("COLUMNS");
        Entry("L", "loss", units.Loss);
        foreach (var u in Rows(game))
            Entry("L", $"t{u + 1}", units.Slope(game, u));
        for (var v = 0; v < game.Count; v++)
        {
            Entry($"r{v + 1}", "budget", 1);
            foreach (var (u, weight) in Lenders(game, v).Where(entry => HasRow(game, entry.Target)))
                Entry($"r{v + 1}", $"t{u + 1}", weight);
        }
        writer.WriteLine("RHS");
        Entry("rhs", "budget", game.Rules.RoundDown(game.Budget) / units.Resource);
        foreach (var u in Rows(game))
            Entry("rhs", $"t{u + 1}", game.Thresholds[u] / units.Resource);
        if (game.Rules.HasLimits)
            writer.WriteLine("BOUNDS");
        foreach (var (v, least, most) in Limited(game, units))
        {
            Entry("limit", $"r{v + 1}", least, kind: "LO");
            if (double.IsFinite(most))
                Entry("limit", $"r{v + 1}", most, kind: "UP");
        }

        writer.WriteLine("ENDATA");

        // Fields start in the columns of fixed MPS, so its readers cope too when the numbers are short.
        void Entry(string column, string row, double number, string kind = "") =>
            writer.WriteLine($" {kind, -2} {column, -9} {row, -9} {Words.Exactly(number)}");
    }

    private static void WriteKey(TextWriter writer, Game game, ExportUnits units, string comment)
    {
        writer.WriteLine($"{comment} LP_f: the least loss L of a fractional strategy r");
        if (units is not { Loss: 1, Resource: 1 })
            writer.WriteLine(
                $"{comment} L counts in {Words.Exactly(units.Loss)}s and r in {Words.Exactly(units.Resource)}s; "
                    + "the objective is the loss itself"
            );
        if (game.Unit is not null)
            writer.WriteLine(
                $"{comment} r is a mean of allocations, so the unit only rounds the budget and the limits"
            );
        for (var u = 0; u < game.Count; u++)
            writer.WriteLine($"{comment} r{u + 1} is {SafeText.Of(Words.Quote(game.Ids[u]))}");
    }

    private static IEnumerable<(int Target, double Least, double Most)> Limited(Game game, ExportUnits units) =>
        Enumerable
            .Range(0, game.Count)
            .Select(v =>
                (Target: v, Least: game.Rules.LeastAt(v) / units.Resource, Most: game.Rules.MostAt(v) / units.Resource)
            )
            .Where(limit => limit.Least > 0 || double.IsFinite(limit.Most));

    private static bool HasRow(Game game, int u) => game.Values[u] > 0 && game.Thresholds[u] > 0;

    private static int[] Rows(Game game) => Arrays.IndicesWhere(game.Count, u => HasRow(game, u));

    private static IEnumerable<(int Target, double Weight)> Lenders(Game game, int u) =>
        Enumerable
            .Range(game.Network.Starts[u], game.Network.MembersOf(u).Length)
            .Select(i => (Target: game.Network.Members[i], Weight: game.Network.Weights[i]))
            .Where(entry => entry.Weight > 0);
}
