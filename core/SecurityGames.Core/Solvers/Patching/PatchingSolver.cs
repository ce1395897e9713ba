using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>One iteration of Patching.</summary>
/// <param name="Iteration">Its number; the first is the optimal pure strategy.</param>
/// <param name="Added">The strategy that it added to D, or null if FindR found none.</param>
/// <param name="AtRandom">Whether FindR fell back on a random order of the targets.</param>
/// <param name="Plan">The best mix over D afterwards.</param>
public sealed record PatchingStep(int Iteration, PureStrategy? Added, bool AtRandom, Plan Plan)
{
    /// <inheritdoc/>
    public override string ToString() =>
        $"iteration {Iteration}: {(Added is null ? "no new strategy" : AtRandom ? "added a random strategy" : "added a strategy")}, loss {Words.Of(Plan.Loss)}";
}

/// <summary>
/// Patching (Algorithms 5 and 6). Start from the optimal pure strategy; then, d − 1 times, find the best odds
/// (ProbLP) and add a strategy that defends the targets with the largest losses (FindR).
/// </summary>
public static class PatchingSolver
{
    private const string Name = "patching";

    /// <summary>Algorithm 5, with d = <see cref="SolveOptions.Support"/>. Starting strategies take the first iterations after the pure one.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        SolveRun.Plan(Name, game, engine, options, run => Best(run, options.Support, run.Start), options.Support);

    /// <summary>The iterations, worked out as they are read. They end early at a proven optimum, or with a failure.</summary>
    public static IEnumerable<Fin<PatchingStep>> Steps(Game game, ILpEngine engine, SolveOptions options)
    {
        using var steps = UncheckedSteps(game, engine, options).GetEnumerator();
        while (true)
        {
            var moved = Failure.Catch(steps.MoveNext);
            if (moved.IsSucc && !(bool)moved)
                yield break;
            yield return moved.Map(_ => steps.Current);
        }
    }

    /// <summary>Lemma 7: the best odds over these strategies.</summary>
    public static Fin<MixedStrategy> ProbLP(Game game, ILpEngine engine, IEnumerable<PureStrategy> strategies) =>
        Failure.Catch<MixedStrategy>(() =>
        {
            PureStrategy[] feasible = [.. strategies.Select(strategy => strategy.Within(game))];
            return feasible.Length > 0
                ? StrategyPool.BestMix(game, engine, feasible).Strategy
                : throw Failure.Input("ProbLP needs at least one strategy");
        });

    /// <summary>
    /// The most targets that one allocation defends when they are taken by priority, largest first, and that
    /// allocation. Targets that need nothing, are worth nothing or cannot be defended are passed over.
    /// </summary>
    public static Fin<(ValueArray<string> Targets, PureStrategy Strategy)> SharedMaxTop(
        Game game,
        ILpEngine engine,
        IEnumerable<double> priorities
    ) =>
        Failure.Catch(() =>
        {
            var priority = game.OneEach(priorities);
            using var defender = new Defender(game, engine, precise: true, CancellationToken.None);
            var (targets, strategy) = defender.MaxTop([
                .. Arrays.IndicesWhere(game.Count, game.IsContested).Select(u => new Rank(priority[u], 0, u)),
            ]);
            return (Array.ConvertAll(targets.ToArray(), u => game.Ids[u]).Freeze(), strategy);
        });

    /// <summary>Algorithm 6: a new strategy for the targets with the largest losses, or none if D already serves them.</summary>
    public static Fin<Option<PureStrategy>> FindR(
        Game game,
        ILpEngine engine,
        IEnumerable<PureStrategy> strategies,
        IEnumerable<double> losses,
        long seed = 0
    ) =>
        Failure.Catch(() =>
        {
            using var defender = new Defender(game, engine, precise: true, CancellationToken.None);
            using var pool = new StrategyPool(game, engine);
            foreach (var strategy in strategies)
                pool.Add(strategy.Within(game));
            var patch = new PatchFinder(game, Arrays.IndicesWhere(game.Count, game.IsContested), defender, seed).Find(
                pool,
                game.OneEach(losses)
            );
            return patch is { } found ? Option<PureStrategy>.Some(found.Strategy) : Option<PureStrategy>.None;
        });

    internal static ListedStrategy Best(SolveRun run, int iterations, PureStrategy[] start) =>
        Iterate(run, iterations, start).Last().Strategy;

    private static IEnumerable<PatchingStep> UncheckedSteps(Game game, ILpEngine engine, SolveOptions options)
    {
        using var run = new SolveRun(game, engine, options, options.Support);
        foreach (var (index, step) in Iterate(run, options.Support, run.Start).Index())
        {
            yield return new(index + 1, step.Added, step.AtRandom, run.Finish(Name, step.Strategy, index + 1));
        }
    }

    private static IEnumerable<(PureStrategy? Added, bool AtRandom, ListedStrategy Strategy)> Iterate(
        SolveRun run,
        int iterations,
        PureStrategy[] start
    )
    {
        using var pool = new StrategyPool(run.Game, run.Engine);
        var finder = new PatchFinder(run.Game, run.Contested, run.Defender, run.Options.Seed);
        pool.Add(run.Pure);
        var best = pool.Solve();
        yield return (run.Pure, false, pool.ToStrategy(best));

        var given = new Queue<PureStrategy>(start);
        for (var iteration = 2; iteration <= iterations && !run.IsStopped && !run.IsOptimal(best.Loss); iteration++)
        {
            PureStrategy? added = null;
            var atRandom = false;
            while (added is null && given.TryDequeue(out var next))
                added = pool.Add(next) ? next : null;
            if (added is null && finder.Find(pool, pool.Losses) is { } patch && pool.Add(patch.Strategy))
                (added, atRandom) = (patch.Strategy, patch.AtRandom);
            if (added is not null && pool.Solve(run.Stop) is var mix && mix.Loss < best.Loss)
                best = mix;
            run.Report($"Patching, iteration {iteration} of {iterations}", best.Loss);
            yield return (added, atRandom, pool.ToStrategy(best));
        }
    }
}
