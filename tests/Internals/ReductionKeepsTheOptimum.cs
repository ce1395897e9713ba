using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using SecurityGames.Props;
using SecurityGames.Testing;

namespace SecurityGames.Tests;

[Seeded(cases: 150)]
public class ReductionKeepsTheOptimum
{
    [Property]
    public Property What_a_true_bound_sets_aside_does_not_matter(AnyGame input)
    {
        var game = input.Game;
        var optimum = BruteForce.MixedLoss(game);
        var bound = Math.Max(BruteForce.FractionalLoss(game), PriceBound.Floor(game).Bound);
        if (Reduction.TargetsAbove(game, bound).Length == 0)
            return true.NonTrivialWhen(false);

        var smaller = new Reduction(game, bound).Game;
        var found = Math.Max(bound, BruteForce.MixedLoss(smaller));
        return (Math.Abs(found - optimum) <= 1e-6)
            .Label($"OPT_m is {optimum}, and the smaller game gives {found}")
            .NonTrivialWhen(smaller.Count < game.Count);
    }

    [Property]
    public Property Gathering_on_useful_lenders_loses_no_power_and_spends_no_more(SharingGame input)
    {
        var game = input.Game;
        var targets = game.ContestedTargets();
        var spread = PureStrategy.Of(game, Arrays.Of(game.Count, v => 1.0 + v));
        var lenders = new Lenders(game, targets);
        var gathered = PureStrategy.Of(game, lenders.Gathered(spread));

        var before = Defence.Power(game, spread);
        var after = Defence.Power(game, gathered);
        return targets
            .All(u => after[u] >= before[u] - 1e-9)
            .Label("no target has less power")
            .And((gathered.Total <= spread.Total + 1e-9).Label("it spends no more"))
            .And(gathered.Funded.All(lenders.IsUseful).Label("only useful lenders are funded"))
            .NonTrivialWhen(targets.Length > 0 && lenders.Useful.Length < game.Count);
    }
}
