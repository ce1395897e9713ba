namespace SecurityGames;

/// <summary>
/// LP_f, with each loss row multiplied out to π_u + (θ/α)·L ≥ θ. The formats allow few characters in names, so
/// targets go by number and comments give their ids.
/// </summary>
internal static class FractionalProgramText
{
    public static void WriteLp(TextWriter writer, Game game)
    {
        WriteKey(writer, game, "\\");
        writer.WriteLine("Minimize\n loss: L\nSubject To\n budget:");
        for (var v = 0; v < game.Count; v++)
            writer.WriteLine($"  + r{v + 1}");
        writer.WriteLine($"  <= {Words.Exactly(game.Rules.RoundDown(game.Budget))}");
        foreach (var u in Rows(game))
        {
            writer.WriteLine($" t{u + 1}: {Words.Exactly(game.Thresholds[u] / game.Values[u])} L");
            foreach (var (v, weight) in Lenders(game, u))
                writer.WriteLine($"  + {Words.Exactly(weight)} r{v + 1}");
            writer.WriteLine($"  >= {Words.Exactly(game.Thresholds[u])}");
        }
        if (game.Rules.HasLimits)
            writer.WriteLine("Bounds");
        foreach (var (v, least, most) in Limited(game))
        {
            var upper = double.IsFinite(most) ? Words.Exactly(most) : "+inf";
            writer.WriteLine($" {Words.Exactly(least)} <= r{v + 1} <= {upper}");
        }

        writer.WriteLine("End");
    }

    public static void WriteMps(TextWriter writer, Game game)
    {
        WriteKey(writer, game, "*");
        writer.WriteLine("NAME          LP_f FREE\nROWS\n N  loss\n L  budget");
        foreach (var u in Rows(game))
            writer.WriteLine($" G  t{u + 1}");
        writer.WriteLine("COLUMNS");
        Entry("L", "loss", 1);
        foreach (var u in Rows(game))
            Entry("L", $"t{u + 1}", game.Thresholds[u] / game.Values[u]);
        for (var v = 0; v < game.Count; v++)
        {
            Entry($"r{v + 1}", "budget", 1);
            foreach (var (u, weight) in Lenders(game, v).Where(entry => HasRow(game, entry.Target)))
                Entry($"r{v + 1}", $"t{u + 1}", weight);
        }
        writer.WriteLine("RHS");
        Entry("rhs", "budget", game.Rules.RoundDown(game.Budget));
        foreach (var u in Rows(game))
            Entry("rhs", $"t{u + 1}", game.Thresholds[u]);
        if (game.Rules.HasLimits)
            writer.WriteLine("BOUNDS");
        foreach (var (v, least, most) in Limited(game))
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

    private static void WriteKey(TextWriter writer, Game game, string comment)
    {
        writer.WriteLine($"{comment} LP_f: the least loss L of a fractional strategy r");
        if (game.Unit is not null)
            writer.WriteLine(
                $"{comment} r is a mean of allocations, so the unit only rounds the budget and the limits"
            );
        for (var u = 0; u < game.Count; u++)
            writer.WriteLine($"{comment} r{u + 1} is {SafeText.Of(Words.Quote(game.Ids[u]))}");
    }

    private static IEnumerable<(int Target, double Least, double Most)> Limited(Game game) =>
        Enumerable
            .Range(0, game.Count)
            .Select(v => (Target: v, Least: game.Rules.LeastAt(v), Most: game.Rules.MostAt(v)))
            .Where(limit => limit.Least > 0 || double.IsFinite(limit.Most));

    private static bool HasRow(Game game, int u) => game.Values[u] > 0 && game.Thresholds[u] > 0;

    private static int[] Rows(Game game) => Arrays.IndicesWhere(game.Count, u => HasRow(game, u));

    private static IEnumerable<(int Target, double Weight)> Lenders(Game game, int u) =>
        Enumerable
            .Range(game.Network.Starts[u], game.Network.MembersOf(u).Length)
            .Select(i => (Target: game.Network.Members[i], Weight: game.Network.Weights[i]))
            .Where(entry => entry.Weight > 0);
}
