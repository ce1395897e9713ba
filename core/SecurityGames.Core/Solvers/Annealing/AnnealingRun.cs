namespace SecurityGames;

/// <summary>
/// One annealing of d strategies with given odds. It cools with the budget kept only on average, then settles under
/// the budget itself. Moves on one target at a time leave a few percent of waste, which the covering LP takes out.
/// </summary>
internal sealed class AnnealingRun(
    SolveRun run,
    double[] odds,
    double level,
    CoverProgram? polisher,
    SeededRandom random
)
{
    private const double Hot = 0.05;
    private const double Cold = 0.003;

    /// <summary>With more targets than this, luck averages out and settling once is enough.</summary>
    private const int HugeGame = 50_000;

    /// <summary>The share of the budget that each settling round aims to spend; the rest is room to move in.</summary>
    private static readonly double[] Aims = [0.996, 0.995, 0.993];

    private readonly Annealer state = new(run.Game, run.Contested, odds, level, random);
    private (double Loss, PureStrategy[] Strategies) best = (double.PositiveInfinity, []);

    /// <summary>The best feasible strategies that it passed through; none if stopped before it had any.</summary>
    public PureStrategy[] Search(int sweeps, int polishes)
    {
        var temperature = Hot;
        for (var sweep = 0; sweep < sweeps && !run.IsStopped; sweep++)
        {
            state.Sweep(temperature *= Math.Pow(Cold / Hot, 1.0 / sweeps), bidRise: 0.05, bidDecay: 0.01);
            if (sweep > 20)
                Steer(1, rate: Math.Clamp(12.0 / sweeps, 0.03, 0.08));
            if (2 * sweep >= sweeps && (sweep + 1) * 2 * polishes / sweeps > sweep * 2 * polishes / sweeps)
                Polish();
        }

        state.KeepsToBudget = true;
        foreach (var aim in run.Game.Count > HugeGame ? Aims[^1..] : Aims)
            Settle(aim, Math.Clamp(sweeps / 8, 20, 150), polishes > 1);
        return best.Strategies;
    }

    private void Settle(double aim, int sweeps, bool polishAfter)
    {
        for (var sweep = 0; sweep < sweeps && !run.IsStopped; sweep++)
        {
            state.Sweep(Cold, bidRise: 0.05, bidDecay: 0.003);
            Steer(aim, rate: 0.05);
        }

        // One target left short spoils the whole plan. So no more may fall short, and the level gives way, ever
        // faster, until there is room for those that are.
        for (
            var (sweep, give) = (0, 5e-5);
            sweep < 200 && !run.IsStopped && !(state.Fits && state.Loss <= state.Level * (1 + 1e-9));
            sweep++, give *= 1.1
        )
        {
            state.KeepsCoverage = state.Fits && sweep >= sweeps / 8;
            state.Sweep(0, bidRise: 0.4, bidDecay: 0);
            state.SetLevel(state.Level * (1 + Math.Min(give, 0.02)));
        }
        state.KeepsCoverage = false;

        if (state.Fits && state.Loss < best.Loss)
            best = (state.Loss, [.. odds.Select((_, k) => PureStrategy.Of(run.Game, state.ResourcesOf(k)))]);
        if (polishAfter && aim != Aims[^1])
            Polish();
    }

    private void Steer(double aim, double rate) =>
        state.SetLevel(
            Math.Max(run.Certificate.Bound, state.Level * (1 + Math.Clamp(rate * (state.Load - aim), -0.01, 0.01)))
        );

    private void Polish()
    {
        for (var k = 0; k < odds.Length; k++)
        {
            if (polisher?.Cheapest(state.NeedsOf(k), null, run.Stop) is { } cover && cover.Cost < state.SpentBy(k))
                state.Replace(k, cover.Resources);
        }
    }
}
