// Draws from a plan come up as often as its odds say, with a seed or from the secure generator, and each is the
// strategy that its number names. A case is non-trivial when the odds are unequal.

namespace SecurityGames.Props;

[Seeded(cases: 20)]
public class SamplingFollowsTheOdds
{
    private const int Draws = 10_000;

    /// <summary>By Hoeffding's inequality, fair draws miss by more with odds below 1e-13.</summary>
    private const double LargestMiss = 0.04;

    [Property]
    public Property With_a_seed(IsolatedGame game, long seed) => FollowsTheOdds(game, seed);

    [Property]
    public Property Without_one(IsolatedGame game) => FollowsTheOdds(game, seed: null);

    private static Property FollowsTheOdds(Game game, long? seed)
    {
        var plan = Solve(CombSolver.Solve, game);
        var odds = plan.Strategy.Probabilities;
        var draws = Sampling.Draw(plan, Draws, seed).ThrowIfFail();
        var byStrategy = draws.ToLookup(draw => draw.StrategyNumber - 1, draw => draw.Strategy);

        var strategies = Enumerable.Range(0, plan.Support);
        var sharesAreClose = strategies.All(k => Math.Abs(ShareOf(k) - odds[k]) <= LargestMiss);
        var numbersAreRight = byStrategy.All(drawn => drawn.First().Equals(plan.Strategy.Strategies[drawn.Key]));
        return sharesAreClose
            .Label("each strategy comes up by its odds")
            .And(numbersAreRight.Label("a draw is the strategy that it names"))
            .NonTrivialWhen(odds.Max() - odds.Min() > 2 * LargestMiss)
            .Collect($"{plan.Support} strategies");

        double ShareOf(int k) => (double)byStrategy[k].Count() / Draws;
    }
}
