namespace SecurityGames;

/// <summary>
/// Σ weight·x ≤ most, for the coverage x of every mixed strategy. This is all that the paper's lower bounds say about
/// the defender, so each of them serves against any attacker.
/// </summary>
/// <param name="Weights">They sum to 1, or are all 0.</param>
/// <param name="Most">What one allocation can collect of them.</param>
/// <param name="Argument">Why it can collect no more.</param>
/// <param name="Clusters">The clusters of that argument, if it has any.</param>
internal sealed record Limit(double[] Weights, double Most, Argument Argument, ValueArray<Cluster> Clusters)
{
    /// <summary>The paper's game in which the gains of an attack are the attack itself.</summary>
    public static Game Plain(Game game) => game.Valued(Arrays.Of(game.Count, _ => 1.0));

    /// <summary>What a certificate of one of the paper's games says about coverage.</summary>
    public static Limit Of(Game papers, Certificate certificate)
    {
        var gains = BestReply.GainsOf(papers, certificate.Attack);
        var total = gains.Sum();
        if (total == 0)
            return new(gains, 0, Argument.Prices, []);
        var clusters = certificate.Clusters.Select(cluster => cluster.Scaled(1 / total));
        return new(
            Arrays.Normalised(gains),
            Math.Max(0, 1 - (certificate.Bound / total)),
            certificate.Argument,
            [.. clusters]
        );
    }

    /// <summary>The limit that prices put on these weights.</summary>
    public static Limit ByPrices(Game game, double[] weights, ValueArray<Cluster> clusters = default)
    {
        var plain = Plain(game);
        return Of(plain, PriceBound.For(plain, weights, clusters));
    }

    /// <summary>Σ θ·x ≤ the allowance: all that limits fractional coverage without sharing.</summary>
    public static Limit Spending(Game game, double allowance)
    {
        var total = game.Thresholds.Raw.Sum();
        return total > 0
            ? new(Arrays.Normalised(game.Thresholds.Raw), allowance / total, Argument.Prices, [])
            : new(game.Thresholds.Raw, 0, Argument.Prices, []);
    }
}
