using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// ProbLP over arcs. Its decisions are the running totals of the probabilities, so a run of thousands of strategies
/// is the difference of two, and targets with the same runs share the row of the most valuable.
/// </summary>
internal static class ArcOdds
{
    /// <summary>The best mix over the arcs, or null if stopped.</summary>
    public static ArcStrategy? Best(ArcStrategy arcs, ILpEngine engine, CancellationToken stop)
    {
        var game = arcs.Game;
        var pattern = new ulong[game.Count];
        arcs.VisitRuns(
            (u, first, end) => pattern[u] = new SeededRandom((long)pattern[u] ^ (((long)first << 32) + end)).NextBits()
        );
        var rows = Arrays
            .IndicesWhere(game.Count, u => pattern[u] != 0)
            .GroupBy(u => pattern[u])
            .Select(alike => alike.MaxBy(u => game.Values[u]))
            .ToDictionary(u => u, _ => (LinearExpression)0);
        if (rows.Count == 0)
            return arcs;

        var before = Decision.Continuous("before", 0, 1).For(Enumerable.Range(0, arcs.Support + 1));
        arcs.VisitRuns(
            (u, first, end) =>
            {
                if (rows.TryGetValue(u, out var coverage))
                    rows[u] = coverage + before[end] - before[first];
            }
        );
        var loss = Decision.Continuous("L");
        var unit = rows.Keys.Min(u => game.Values[u]);
        var model = Model
            .Minimize(loss)
            .SubjectTo("odds", Enumerable.Range(0, arcs.Support), k => before[k + 1] >= before[k])
            .SubjectTo("loss", rows.Keys, u => rows[u] + (unit / game.Values[u] * loss) >= 1)
            .WithBounds(before[0], 0, 0)
            .WithBounds(before[arcs.Support], 1, 1);

        using var solver = engine.Open(new());
        if (solver.Optimum(model, stop) is not { } point)
            return null;
        var odds = Arrays.Of(arcs.Support, k => point[before[k + 1] - before[k]]);
        return arcs.WithOdds(Array.ConvertAll(odds, p => p > Tolerance.LeastOdds ? p : 0));
    }
}
