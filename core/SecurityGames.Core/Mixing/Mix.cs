namespace SecurityGames;

/// <summary>The best odds over a pool, with the attack that they are a best answer to.</summary>
/// <param name="Probabilities">For each strategy that was in the pool.</param>
/// <param name="Loss">Recomputed from the statuses.</param>
/// <param name="Attack">The LP's duals, on the few targets that have any.</param>
internal sealed record Mix(double[] Probabilities, double Loss, (int Target, double Weight)[] Attack)
{
    /// <summary>The attack as a probability for every target.</summary>
    public double[] AttackOn(Game game)
    {
        var weights = new double[game.Count];
        foreach (var (u, weight) in Attack)
            weights[u] = weight;
        return Arrays.Normalised(weights);
    }
}
