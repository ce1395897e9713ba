// Bounds and allocations do not trust the engine: the arithmetic that follows an LP is sound whatever numbers the LP
// gave. So it is tried here on random ones.

using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using SecurityGames.Props;
using SecurityGames.Testing;

namespace SecurityGames.Tests;

[Seeded(cases: 100)]
public class SoundForAnyNumbers
{
    private const double RoundingError = 1e-7;

    [Property]
    public Property Repaired_amounts_meet_every_need(SharingGame input, DoNotSize<int> seed)
    {
        var game = input.Game;
        var rough = Numbers(new Random(seed.Item), game.Targets.Count);
        var power = Lent(game, rough);
        var wasShort = !MeetsThresholds(power);
        var repaired = Repair.Meet(game, rough, power, [.. game.Thresholds]);
        return MeetsThresholds(Lent(game, repaired)).NonTrivialWhen(wasShort).Classify(game.IsIsolated, "isolated");

        bool MeetsThresholds(double[] powers) =>
            Enumerable.Range(0, powers.Length).All(u => powers[u] >= game.Thresholds[u] - RoundingError);
    }

    [Property]
    public Property Repaired_prices_are_feasible_duals(SharingGame input, DoNotSize<int> seed)
    {
        var game = input.Game;
        var rough = Numbers(new Random(seed.Item), game.Targets.Count);
        var wasOverloaded = Lent(game, rough).Max() > 1;
        var repaired = Repair.Prices(game.Network, rough);
        return (Lent(game, repaired).Max() <= 1 + RoundingError)
            .NonTrivialWhen(wasOverloaded)
            .Classify(game.IsIsolated, "isolated");
    }

    [Property]
    public Property Every_allocation_obeys_a_clusters_inequality(SharingGame input, DoNotSize<int> seed)
    {
        var game = input.Game;
        var random = new Random(seed.Item);
        var members = Enumerable.Range(0, Math.Min(3, game.Targets.Count)).ToArray();
        var gains = Numbers(random, members.Length);
        var prices = Enumerable.Range(0, 1 << members.Length).Select(_ => Numbers(random, members.Length).Freeze());
        var inequality = ClusterInequality.Of(game, new Cluster([.. members], [.. gains], [.. prices]));

        return members.All(IsObeyedWhenFunding).NonTrivialWhen(inequality.Surplus > 0).Collect(members.Length);

        bool IsObeyedWhenFunding(int funded)
        {
            double[] r = [.. game.Thresholds.Select((threshold, u) => u == funded ? threshold : 0)];
            var power = Lent(game, r);
            var gained = members.Where(u => power[u] >= game.Thresholds[u]).Sum(u => gains[u]);
            var paid = inequality.Rates.Sum(rate => rate.Value * r[rate.Key]);
            return gained <= inequality.Surplus + paid + RoundingError;
        }
    }

    [Property]
    public Property A_bound_with_any_cluster_is_at_most_OPT_m(SharingGame input, DoNotSize<int> seed)
    {
        var game = input.Game;
        var random = new Random(seed.Item);
        var attack = Arrays.Normalised(Numbers(random, game.Targets.Count));
        var members = Enumerable.Range(0, Math.Min(3, game.Targets.Count)).ToArray();
        var gains = members.Select(u => 2 * random.NextDouble() * attack[u] * game.Values[u]);

        // High prices give the bound 0, which tests nothing.
        var prices = Enumerable.Range(0, 1 << members.Length).Select(_ => LowPrices());
        var cluster = new Cluster([.. members], [.. gains], [.. prices]);
        var bound = PriceBound.Of(game, attack, [cluster]);

        return (bound <= BruteForce.MixedLoss(game) + RoundingError)
            .NonTrivialWhen(bound > 0 && ClusterInequality.Of(game, cluster).Surplus > 0)
            .Classify(game.IsIsolated, "isolated");

        ValueArray<double> LowPrices() => [.. Numbers(random, members.Length).Select(price => price / 20)];
    }

    /// <summary>Numbers from 0 to 2, half of them 0, as in the solution of an LP.</summary>
    private static double[] Numbers(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(2) == 0 ? 0 : 2 * random.NextDouble())];

    /// <summary>A·x: each target's own number, plus the weighted numbers of its neighbours.</summary>
    private static double[] Lent(Game game, double[] x)
    {
        return [.. game.Targets.Select(u => At(u) + game.Neighbours(u).Sum(v => v.Weight * At(v.Target)))];

        double At(Target u) => x[game.IndexOf(u.Id)];
    }
}
