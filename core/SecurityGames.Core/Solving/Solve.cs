using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>What every solver starts from and adds to: the best fixed allocation, the best bound so far, and notes.</summary>
internal sealed class SolveRun : IDisposable
{
    private readonly List<string> notes = [];

    public SolveRun(Game game, ILpEngine engine, SolveOptions options, int? supportLimit)
    {
        if (options.Support < 1)
            throw Failure.Input($"the support is {options.Support}, but must be at least 1");
        (Game, Engine, Options) = (game, engine, options);
        Start = [.. options.Start.Select(strategy => strategy.Within(game))];
        Contested = Arrays.IndicesWhere(game.Count, game.IsContested);
        Defender = new(game, engine, precise: supportLimit == 1, options.Stop);
        try
        {
            Pure = Defender.BestByValue();
            PureLoss = Defence.Loss(game, Pure);
            Certificate = PriceBound.Floor(game);
            Report("best fixed allocation", PureLoss);
            NoteUndefendable();
            if (!Defender.ReachedBestPriority && !IsStopped)
                Note(
                    "On this network LPs are solved approximately, so the best fixed allocation is the best found, not proven OPT_p."
                );
            if (IsOptimal(PureLoss))
                return;
            Improve(
                game.IsIsolated
                    ? WaterFilling.CertificateAt(game, WaterFilling.Level(game, PriceBound.UsableBudget(game)))
                    : FractionalOptimum.Find(game, Defender, options).Certificate
            );
        }
        catch
        {
            Defender.Dispose();
            throw;
        }
    }

    public Game Game { get; }

    public ILpEngine Engine { get; }

    public SolveOptions Options { get; }

    public Defender Defender { get; }

    /// <summary>The caller's strategies, checked against the game.</summary>
    public PureStrategy[] Start { get; }

    /// <summary>The targets on which resource can make a difference.</summary>
    public int[] Contested { get; }

    public PureStrategy Pure { get; }

    public double PureLoss { get; }

    public Certificate Certificate { get; private set; }

    public CancellationToken Stop => Options.Stop;

    public bool IsStopped => Stop.IsCancellationRequested;

    public static Fin<Plan> Plan(
        string method,
        Game game,
        ILpEngine engine,
        SolveOptions options,
        Func<SolveRun, MixedStrategy> solve,
        int? supportLimit = null
    ) =>
        Failure.Catch(() =>
        {
            using var run = new SolveRun(game, engine, options, supportLimit);
            return run.Finish(method, solve(run), supportLimit);
        });

    /// <summary>For the rounding methods, which refuse a network before any LP is solved on it.</summary>
    public static Fin<Plan> IsolatedPlan(
        string method,
        Game game,
        ILpEngine engine,
        SolveOptions options,
        Func<SolveRun, MixedStrategy> solve
    ) =>
        Failure.Catch(() =>
        {
            RoundingGoal.RequireIsolated(game);
            return Plan(method, game, engine, options, run =>
                {
                    var strategy = solve(run);
                    return run.IsStopped && Defence.Loss(game, strategy) > run.PureLoss
                        ? ListedStrategy.Always(run.Pure)
                        : strategy;
                })
                .OrThrow();
        });

    public Plan Finish(string method, MixedStrategy strategy, int? supportLimit) =>
        Tolerance.Fits(strategy.MostSpent, Game.Budget) && strategy.IsDistribution()
            ? new(Game, strategy, Certificate, PureLoss, new(method, Options.Seed, supportLimit, IsStopped, [.. notes]))
            : throw Failure.Solver($"{method} produced an infeasible plan, which is a fault in the solver");

    /// <summary>Whether the loss meets the bound, with room to spare for the promise of <see cref="Plan.IsOptimal"/>.</summary>
    public bool IsOptimal(double loss) => Tolerance.Meets(loss, Certificate.Bound, Tolerance.Optimality / 5);

    public void Improve(Certificate certificate) => Certificate = Certificate.Stronger(Certificate, certificate);

    public void Note(string note) => notes.Add(note);

    public void Report(string stage, double loss) =>
        Options.Progress?.Invoke(new(stage, loss, Math.Min(loss, Certificate.Bound)));

    public void Dispose() => Defender.Dispose();

    private void NoteUndefendable()
    {
        var beyond = Arrays.Descending(
            Arrays.IndicesWhere(Game.Count, u => Game.Values[u] > 0 && !Game.CanDefend(u)),
            u => Game.Values[u]
        );
        if (beyond.Length == 0)
            return;
        Note(
            $"No allocation within the budget defends {Words.List(beyond.Select(u => Words.Quote(Game.Ids[u])), beyond.Length, 3)}, "
                + $"so no plan loses less than {Words.Of(Game.Values[beyond[0]])}."
        );
    }
}
