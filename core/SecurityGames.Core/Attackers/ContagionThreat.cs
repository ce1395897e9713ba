using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>An attack loses Σ weight·α·(1 − x) over what it strikes. Here standing down never helps.</summary>
internal sealed class ContagionThreat(Game game, Attacker.Contagion contagion, double[] ceilings, ILpEngine engine)
    : WorstCaseThreat(game, ceilings, engine, [.. contagion.Strikes.Select(strike => ExposureOf(game, strike))])
{
    /// <summary>
    /// Rounds in which the attacks that a fixed allocation serves worst gain weight, and by how much.
    /// </summary>
    private const int Rounds = 30;
    private const double Eagerness = 3;

    /// <summary>
    /// Work for branch and bound: enough to settle a small game and, if precise, some seconds' worth.
    /// </summary>
    private const double QuickSearch = 3e6;
    private const double PreciseSearch = 3e8;

    public override double[] Kept(double[] reach) => reach;

    public override (Aim Aim, double Bound) Under(Limit limit)
    {
        var aim = Within(limit);
        return (aim, Proven(aim.Attack, limit));
    }

    /// <summary>This is NP-hard even without sharing, so a heuristic goes first and a limited search follows.</summary>
    public override (PureStrategy Strategy, bool IsProven) BestFixed(Workbench bench)
    {
        var guessed = Reweighed(bench);
        if (bench.Contested.Length == 0)
            return (guessed, true);
        var (found, isProven) = Searched(bench);
        return (
            found is not null && Defence.Loss(Game, found) < Defence.Loss(Game, guessed) ? found : guessed,
            isProven
        );
    }

    protected override double LossFrom(double leastLevel) => Math.Max(0, leastLevel);

    private static Exposure ExposureOf(Game game, Strike strike) =>
        new(0, strike.Targets.Raw, [.. strike.Targets.Select((u, i) => strike.WeightAt(i) * game.Values[u])]);

    /// <summary>Multiplicative weights: reply to an attack, and shift that towards what the reply left open.</summary>
    private PureStrategy Reweighed(Workbench bench)
    {
        var quick = new QuickReply(Game, bench.Defender, new(0));
        var best = Candidate.Always(Game, PureStrategy.Nothing(Game));
        var weights = Array.ConvertAll(Attacks, attack => Math.Pow(attack.Total / Scale, Eagerness));
        for (var round = 0; round < Rounds && best.Loss > 0 && !bench.IsStopped; round++)
        {
            var reply = Candidate.Always(Game, quick.Next(Against(weights, []).Gains, known: null));
            best = reply.Loss < best.Loss ? reply : best;
            var reach = reply.Strategy.CoverageIn(Game);
            weights = Arrays.Normalised([
                .. weights.Select((weight, a) => weight * Math.Exp(Math.Min(1, Attacks[a].At(reach) / reply.Loss))),
            ]);
        }

        return best.Strategy.Strategies[0];
    }

    private (PureStrategy? Strategy, bool IsProven) Searched(Workbench bench)
    {
        // An attack whose total is below what another must lose anyway needs no row.
        var unavoidable = Math.Max(
            LevelAt(Ceilings),
            Game.IsIsolated ? Under(Limit.Spending(Game, Game.Budget)).Bound : 0
        );
        var serious = Arrays.IndicesWhere(Attacks.Length, a => Attacks[a].Total > unavoidable);
        var targets = serious.SelectMany(a => Attacks[a].Targets).Where(Game.IsContested).Distinct().Order().ToArray();
        var size =
            serious.Sum(a => (double)Attacks[a].Targets.Length) + targets.Sum(u => Game.Network.MembersOf(u).Length);
        if (targets.Length == 0)
            return (null, true);
        var nodes = (long)((bench.IsPrecise ? PreciseSearch : QuickSearch) / (size * Math.Sqrt(size)));
        if (nodes == 0 || (!bench.IsPrecise && nodes < targets.Length))
            return (null, false);

        var x = Decision.Boolean("x").For(targets);
        var loss = Decision.Continuous("L", unavoidable / Scale);
        var allocation = new Allocation(Game, targets);
        var model = allocation
            .Defending(Model.Minimize(loss), x)
            .SubjectTo("attack", serious, a => Lost(Attacks[a]) <= loss);
        using var solver = bench.Engine.Open(new() { NodeLimit = nodes });
        var solution = solver.Solve(model, bench.Stop);
        if (solution.Best is not { } point)
            return (null, false);
        var chosen = TargetSet.Of(Game.Count, Array.FindAll(targets, u => point[x[u]] > 0.5));
        var strategy = Game.NeedsWholeCover ? allocation.At(point) : bench.Defender.Defend(chosen);
        return (strategy, strategy is not null && solution is Solution.Optimal);

        LinearExpression Lost(Exposure attack) =>
            LinearExpression.Sum(attack.Targets.Select((u, i) => attack.Stakes[i] / Scale * Open(u)));

        LinearExpression Open(int u) => Game.IsContested(u) ? 1 - x[u] : 1 - Ceilings[u];
    }
}
