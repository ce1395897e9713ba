namespace SecurityGames;

/// <summary>What every solver starts from: the best fixed allocation as its plan, and OPT_f as its bound.</summary>
internal static class Opening
{
    private const int MostNamed = 3;

    private const string RoughPureLoss =
        "On this network LPs are solved approximately, so the best fixed allocation is the best found, "
        + "not proven OPT_p.";

    private const string UnprovenPureLoss =
        "In whole units on a network, the best fixed allocation is hard to find: "
        + "it is the best found, not proven OPT_p.";

    private const string HardPureLoss =
        "Against this attacker the best fixed allocation is hard to find: it is the best found, not proven OPT_p.";

    public static BestSoFar Of(Workbench bench)
    {
        CheckOptions(bench.Options);
        if (!bench.Game.IsPapers)
            return Against(Threats.Of(bench.Game, bench.Engine), bench);

        var pure = Candidate.Always(bench.Game, bench.Defender.BestByValue());
        var best = new BestSoFar(pure, Plan: pure, PriceBound.Floor(bench.Game));
        bench.Report("best fixed allocation", pure.Loss, best.Bound);

        best = NoteUndefendable(bench.Game, best);
        if (!bench.Defender.ReachedBestPriority && !bench.IsStopped)
            best = best.Noting(bench.Game.NeedsWholeCover ? UnprovenPureLoss : RoughPureLoss);

        // With sharing OPT_f takes LPs, for which a solver that is already stopped has no time.
        var skipsBound = best.IsProven || (bench.IsStopped && !bench.Game.IsIsolated);
        return skipsBound ? best : best.Proving(FractionalBound(bench));
    }

    private static BestSoFar Against(Threat threat, Workbench bench)
    {
        var (strategy, isProven) = threat.BestFixed(bench);
        var pure = Candidate.Always(bench.Game, strategy);
        var relaxed = ThreatRelaxation.Of(threat, threat, bench.Stop);
        var best = new BestSoFar(pure, Plan: pure, relaxed.Certificate) { Goal = relaxed.Aim };
        bench.Report("fractional optimum", pure.Loss, best.Bound);
        return isProven || best.IsProven || bench.IsStopped ? best : best.Noting(HardPureLoss);
    }

    private static void CheckOptions(SolveOptions options)
    {
        if (options.Support < 1)
            throw Failure.Input($"the support is {options.Support}, but must be at least 1");
        if (!(options.Effort > 0 && double.IsFinite(options.Effort)))
            throw Failure.Input($"the effort is {Words.Of(options.Effort)}, but must be a number above 0");
    }

    private static Certificate FractionalBound(Workbench bench)
    {
        var game = bench.Game;
        if (game.Rules.HasCaps)
            return PriceBound.For(
                game,
                LimitedFractional.Solve(game, bench.Contested, bench.Engine, bench.Stop)?.Attack
                    ?? new double[game.Count]
            );
        if (!game.IsIsolated)
            return FractionalOptimum.Find(game, bench.Defender, bench.Options).Certificate;

        var level = WaterFilling.Level(game, game.Budget);
        var usable = UsableBudget.For(game, u => game.Values[u] > level);
        return WaterFilling.CertificateAt(game, usable == game.Budget ? level : WaterFilling.Level(game, usable));
    }

    private static BestSoFar NoteUndefendable(Game game, BestSoFar best)
    {
        var undefendable = Arrays.IndicesWhere(game.Count, u => game.Values[u] > 0 && !game.CanDefend(u));
        if (undefendable.Length == 0)
            return best;

        var byValue = Arrays.Descending(undefendable, u => game.Values[u]);
        var names = Words.List(byValue.Select(u => Words.Quote(game.Ids[u])), byValue.Length, MostNamed);
        var floor = Words.Of(game.Values[byValue[0]]);
        var within = game.Rules.IsNone ? "the budget" : "the budget and the rules";
        return best.Noting($"No allocation within {within} defends {names}, so no plan loses less than {floor}.");
    }
}
