// Lemma 8. If M = SharedMaxTop holds every target of largest loss, adding its strategy lowers the loss by at least
// the share ΔL/(ΔL + αmax), where ΔL is the gap from the largest loss in M to the largest outside. And Patching
// never gets worse as d grows.

namespace SecurityGames.Props;

[Seeded(cases: 240)]
public class Lemma8PatchingProgress
{
    private const int LargestSupport = 6;

    [Property(Arbitrary = [typeof(UpTo10Targets)])]
    public Property Each_iteration_makes_the_promised_progress(AnyGame game)
    {
        var steps = PatchingSolver.Steps(game, Engine, new() { Support = LargestSupport });
        var plans = steps.Select(step => step.ThrowIfFail().Plan).ToList();
        var promised = plans.SkipLast(1).Select(PromisedShare).ToList();
        var iterations = Enumerable.Range(0, promised.Count);
        return iterations
            .All(i => AtMost(plans[i + 1].Loss, plans[i].Loss * (1 - promised[i])))
            .NonTrivialWhen(promised.Any(share => share > 0.01))
            .Classify(game);
    }

    private static double PromisedShare(Plan plan)
    {
        var game = plan.Game;
        var losses = Defence.Losses(game, plan.Strategy);
        var top = PatchingSolver.SharedMaxTop(game, Engine, losses).ThrowIfFail().Targets;
        var lossesOutside = losses.Where((_, u) => !top.Contains(game.Ids[u]));
        var gap = plan.Loss - lossesOutside.DefaultIfEmpty(0).Max();
        return gap / (gap + game.Values.Max());
    }

    /// <summary>A case is non-trivial when d = 6 does better than d = 2.</summary>
    [Seeded(cases: 75)]
    public class ALargerSupport
    {
        [Property(Arbitrary = [typeof(UpTo10Targets)])]
        public Property Is_never_worse(AnyGame game)
        {
            var supports = Enumerable.Range(1, LargestSupport).ToList();
            var plans = supports.ToDictionary(d => d, d => Solve(PatchingSolver.Solve, game, d));
            return supports
                .All(d => plans[d].Support <= d && AtMost(plans[d].Loss, LossBefore(d)))
                .NonTrivialWhen(Below(plans[LargestSupport].Loss, plans[2].Loss))
                .Classify(game);

            double LossBefore(int d) => d == 1 ? OptP(game) : plans[d - 1].Loss;
        }
    }
}
