namespace SecurityGames;

/// <summary>How long one annealing is.</summary>
/// <param name="Sweeps">Passes over all lenders while it cools.</param>
/// <param name="Polishes">How often the covering LP redoes every strategy on the way.</param>
internal sealed record RunLength(int Sweeps, int Polishes);

/// <summary>How much annealing a game gets. It depends on the game's size alone, so results are reproducible.</summary>
/// <param name="Strategies">d, or as many as fit in memory.</param>
/// <param name="Trials">Rounds of short runs.</param>
/// <param name="Long">The length of the last run.</param>
internal sealed record AnnealingWork(int Strategies, int Trials, RunLength Long)
{
    private const int MostStrategies = 200;

    /// <summary>Targets times strategies: about a gigabyte for each annealer.</summary>
    private const long MostCells = 60_000_000;

    /// <summary>Matrix entries that the long annealing may visit, summed over strategies and sweeps.</summary>
    private const double Work = 2e10;

    /// <summary>With fewer sweeps the bids never settle, and with more the plan hardly improves.</summary>
    private const int FewestSweeps = 150;
    private const int MostSweeps = 2000;

    /// <summary>What a polish and a trial cost, in sweeps.</summary>
    private const int SimplexPolishCost = 300;
    private const int FirstOrderPolishCost = 600;
    private const int TrialCostPerStrategy = 1000;

    public RunLength Short => new(Math.Max(100, Long.Sweeps / 8), Long.Polishes / 4);

    public static AnnealingWork For(Game game, int support, bool firstOrder)
    {
        var d = (int)Math.Clamp(MostCells / game.Count, 2, Math.Min(support, MostStrategies));
        var sweepCost = (double)d * (game.Network.Members.Count + (4L * game.Count));
        var sweeps = (int)Math.Clamp(Work / sweepCost, FewestSweeps, MostSweeps);
        var polishes = firstOrder
            ? (int)Math.Min(3, Work / (FirstOrderPolishCost * sweepCost))
            : (int)Math.Clamp(Work / (SimplexPolishCost * sweepCost), 2, 8);

        // With few strategies their odds matter most, and with many the length of the annealing does.
        var mostTrials = d <= Annealing.FewStrategies ? 16 : 2;
        var trials = (int)Math.Clamp(Work / (TrialCostPerStrategy * sweepCost * d), 1, mostTrials);
        return new(d, trials, new(sweeps, game.IsIsolated ? 0 : polishes));
    }
}
