// Lemma 8. If M = SharedMaxTop holds every target of largest loss, adding its strategy lowers the loss by at least
// the share ΔL/(ΔL + αmax), where ΔL is the gap from the largest loss in M to the largest outside. And Patching
// never gets worse as d grows.

namespace SecurityGames.Props;

public class Lemma8PatchingProgress(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Each_iteration_makes_the_promised_progress() =>
        ForAll(
            Games(10),
            game => Iterations(game).All(step => AtMost(step.After, step.Before * (1 - step.Promised))),
            game => Iterations(game).Any(step => step.Promised > 0.01)
        );

    [Fact]
    public void A_larger_d_is_never_worse() =>
        ForAll(
            Games(10),
            game =>
                Enumerable.Range(1, 6).Select(d => Solve(PatchingSolver.Solve, game, d)).ToList() is var plans
                && plans
                    .Select(
                        (plan, i) => plan.Support <= i + 1 && AtMost(plan.Loss, i == 0 ? OptP(game) : plans[i - 1].Loss)
                    )
                    .All(holds => holds),
            game => Below(Solve(PatchingSolver.Solve, game, 6).Loss, Solve(PatchingSolver.Solve, game, 2).Loss),
            cases: 150
        );

    private static IEnumerable<(double Before, double After, double Promised)> Iterations(Game game)
    {
        var plans = PatchingSolver
            .Steps(game, Engine, new() { Support = 6 })
            .Select(step => step.OrThrow().Plan)
            .ToList();
        foreach (var (before, after) in Enumerable.Zip(plans, plans.Skip(1)))
        {
            var losses = Defence.Losses(game, before.Strategy);
            var top = PatchingSolver.SharedMaxTop(game, Engine, losses).OrThrow().Targets;
            var gap = before.Loss - losses.Where((_, u) => !top.Contains(game.Ids[u])).DefaultIfEmpty().Max();
            yield return (before.Loss, after.Loss, gap / (gap + game.Values.Max()));
        }
    }
}
