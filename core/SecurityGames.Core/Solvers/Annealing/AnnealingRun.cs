namespace SecurityGames;

/// <summary>
/// One annealing of d strategies with given odds.
/// <list type="number">
/// <item>Cool, with the budget kept only on average, steering the loss level so that all of it is spent.</item>
/// <item>Settle under the budget itself, aiming a little below it.</item>
/// <item>Let the level give way until every target reaches it, keep the result, and settle again.</item>
/// </list>
/// Moves on one lender at a time leave a few percent of waste, which the covering LP takes out now and then.
/// </summary>
internal sealed class AnnealingRun(Workbench bench, Annealer state, double bound, CoverProgram? polisher)
{
    /// <summary>Temperatures, in mean thresholds: from where most choices are open to where few are.</summary>
    private const double Hot = 0.05;
    private const double Cold = 0.003;

    /// <summary>Sweeps in which the empty strategies fill up, so that their load says nothing yet.</summary>
    private const int WarmUpSweeps = 20;

    /// <summary>The level moves by at most this share in a sweep, or the bids could not follow.</summary>
    private const double LargestStep = 0.01;

    /// <summary>With more targets than this, luck averages out and settling once is enough.</summary>
    private const int HugeGame = 50_000;

    /// <summary>The level gives way by a share that starts tiny and grows each sweep, up to a limit.</summary>
    private const double FirstGive = 5e-5;
    private const double GiveGrowth = 1.1;
    private const double MostGive = 0.02;
    private const int MostClosingSweeps = 200;

    /// <summary>The share of the budget that each settling round aims to spend; the rest is room to move in.</summary>
    private static readonly double[] Aims = [0.996, 0.995, 0.993];

    private bool HoldsLevel => state.Fits && state.Loss <= state.Level * (1 + Tolerance.Relative);

    /// <summary>The best feasible strategies that it passed through; none if stopped before it had any.</summary>
    public PureStrategy[] Search(RunLength length)
    {
        Cool(length);

        state.KeepsToBudget = true;
        var sweeps = Math.Clamp(length.Sweeps / 8, 20, 150);
        var leastLoss = double.PositiveInfinity;
        PureStrategy[] best = [];
        foreach (var aim in bench.Game.Count > HugeGame ? Aims[^1..] : Aims)
        {
            Settle(aim, sweeps);
            Close(freeSweeps: sweeps / 8);
            if (state.Fits && state.Loss < leastLoss)
            {
                leastLoss = state.Loss;
                best = Arrays.Of(state.Strategies, k => PureStrategy.Of(bench.Game, state.ResourcesOf(k)));
            }
            if (length.Polishes > 1 && aim != Aims[^1])
                Polish();
        }
        return best;
    }

    private void Cool(RunLength length)
    {
        var (sweeps, polishes) = length;
        var cooling = Math.Pow(Cold / Hot, 1.0 / sweeps);
        var steering = Math.Clamp(12.0 / sweeps, 0.03, 0.08);
        var temperature = Hot;
        for (var sweep = 0; sweep < sweeps && !bench.IsStopped; sweep++)
        {
            temperature *= cooling;
            state.Sweep(temperature, bidRise: 0.05, bidDecay: 0.01);
            if (sweep > WarmUpSweeps)
                Steer(aim: 1, steering);

            // The polishes are spread over the second half: before that, the heat undoes them.
            var isDue = (sweep + 1) * 2 * polishes / sweeps > sweep * 2 * polishes / sweeps;
            if (isDue && 2 * sweep >= sweeps)
                Polish();
        }
    }

    private void Settle(double aim, int sweeps)
    {
        for (var sweep = 0; sweep < sweeps && !bench.IsStopped; sweep++)
        {
            state.Sweep(Cold, bidRise: 0.05, bidDecay: 0.003);
            Steer(aim, rate: 0.05);
        }
    }

    // One target left short spoils the whole plan. So no more may fall short, and the level gives way, ever faster,
    // until there is room for those that are.
    private void Close(int freeSweeps)
    {
        var give = FirstGive;
        for (var sweep = 0; sweep < MostClosingSweeps && !bench.IsStopped && !HoldsLevel; sweep++)
        {
            state.KeepsCoverage = state.Fits && sweep >= freeSweeps;
            state.Sweep(temperature: 0, bidRise: 0.4, bidDecay: 0);
            state.SetLevel(state.Level * (1 + Math.Min(give, MostGive)));
            give *= GiveGrowth;
        }
        state.KeepsCoverage = false;
    }

    /// <summary>Raises the level while more than the aim is spent, and lowers it while less is.</summary>
    private void Steer(double aim, double rate)
    {
        var step = Math.Clamp(rate * (state.Load - aim), -LargestStep, LargestStep);
        state.SetLevel(Math.Max(bound, state.Level * (1 + step)));
    }

    private void Polish()
    {
        for (var k = 0; k < state.Strategies; k++)
        {
            var cover = polisher?.Cheapest(state.NeedsOf(k), null, bench.Stop);
            if (cover?.Cost < state.SpentBy(k))
                state.Replace(k, cover.Resources);
        }
    }
}
