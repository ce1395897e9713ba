namespace SecurityGames;

/// <summary>The games that the paper names.</summary>
public static class Instances
{
    /// <summary>Example 1: every fixed allocation loses 3, and a mix loses 1.</summary>
    public static Game Example1() => Lettered(2, [3, 3, 3, 1], [1, 1, 1, 1]);

    /// <summary>Example 2: OPT_m is 1, but OPT_f is 3/4.</summary>
    public static Game Example2() => Lettered(4, [2, 2, 1], [3, 3, 1]);

    /// <summary>
    /// Theorem 1: a game whose OPT_m is 1/2 exactly when the positive numbers split into two equal sums.
    /// </summary>
    /// <exception cref="SecurityGamesException">There are no numbers, or one is negative.</exception>
    public static Game EvenPartition(params IEnumerable<double> numbers)
    {
        var thresholds = numbers.ToArray();
        return Lettered(thresholds.Sum() / 2, Array.ConvertAll(thresholds, _ => 1.0), thresholds);
    }

    /// <summary>Lemma 5: a complete bipartite game in which β times the budget still does not buy OPT_f.</summary>
    /// <exception cref="SecurityGamesException">
    /// β or the budget is below 1, or the game would have over ten million edges.
    /// </exception>
    public static Game BipartiteGap(int beta, int budget = 1)
    {
        if (beta < 1 || budget < 1 || 8.0 * beta * beta * beta * budget * budget > 1e7)
            throw Failure.Input(
                "β and the budget must be at least 1, and 8·β³·R², the number of edges, at most ten million"
            );
        var few = Arrays.Of(2 * beta * budget, i => $"u{i + 1}");
        var many = Arrays.Of(4 * beta * beta * budget, i => $"v{i + 1}");
        return GameValidation.Build(
            budget,
            [.. few.Concat(many).Select(id => new Target(id, 1, 1))],
            few.SelectMany(u => many.Select(v => new Edge(u, v, 1.0 / few.Length)))
        );
    }

    /// <summary>a to z, or t1, t2 and so on if there are more.</summary>
    internal static ValueArray<string> Letters(int count) =>
        Arrays.Of(count, u => count <= 26 ? ((char)('a' + u)).ToString() : $"t{u + 1}").Freeze();

    private static Game Lettered(double budget, double[] values, double[] thresholds) =>
        GameValidation.Build(
            budget,
            [.. Letters(values.Length).Select((id, u) => new Target(id, values[u], thresholds[u]))],
            []
        );
}
