namespace SecurityGames;

/// <summary>
/// A few strong strategies for any game. Annealings run two at a time: short ones first, which search for good odds
/// and leave a plan to fall back on, and then a long one. Effort depends on the game's size alone.
/// </summary>
internal static class Annealing
{
    private const int MostStrategies = 200;
    private const long MostCells = 60_000_000;

    /// <summary>Matrix entries that the long annealing may visit, summed over strategies and sweeps.</summary>
    private const double Work = 2e10;

    public static Candidate Best(SolveRun run, int support, bool firstOrder)
    {
        var game = run.Game;
        var d = (int)Math.Clamp(MostCells / game.Count, 2, Math.Min(support, MostStrategies));
        var sweepCost = (double)d * (game.Network.Members.Count + (4L * game.Count));
        var sweeps = (int)Math.Clamp(Work / sweepCost, 150, 2000);
        var polishes =
            game.IsIsolated ? 0
            : firstOrder ? (int)Math.Min(3, Work / (600 * sweepCost))
            : (int)Math.Clamp(Work / (300 * sweepCost), 2, 8);

        // With few strategies their odds matter most, and with many the length of the annealing does.
        var trials = (int)Math.Clamp(Work / (1000 * sweepCost * d), 1, d <= 12 ? 16 : 2);
        var random = new SeededRandom(run.Options.Seed);
        var best = Candidate.Of(game, ListedStrategy.Always(run.Pure));
        var (odds, level) = (Spread(d, Math.Min(d, 12)), Math.Max(1.2 * run.Certificate.Bound, run.PureLoss / 100));
        using var first = Polisher();
        using var second = Polisher();
        for (var round = 0; round <= trials && !run.IsStopped && !run.IsOptimal(best.Loss); round++)
        {
            var (last, streams) = (round == trials, new[] { random.Fork(), random.Fork() });
            var tried =
                round == 0
                    ? [odds, Spread(d, Math.Min(3 * d, 40))]
                    : new[] { last ? odds : Shaken(odds, random), Shaken(odds, random) };
            var found = Parallelism.Map(2, i =>
                Candidate.BestMix(
                    run,
                    new AnnealingRun(run, tried[i], level, i == 0 ? first : second, streams[i]).Search(
                        last ? sweeps : Math.Max(100, sweeps / 8),
                        last ? polishes : polishes / 4
                    )
                )
            );
            foreach (var i in Enumerable.Range(0, 2).Where(i => found[i].Loss < best.Loss))
            {
                best = found[i];
                (odds, level) = (
                    best.Strategy.Support == d && d <= 12 ? best.Strategy.Probabilities.Raw : tried[i],
                    Math.Max(best.Loss, level / 100)
                );
            }
            run.Report($"annealing, round {round + 1} of {trials + 1}", best.Loss);
        }
        return best;

        CoverProgram? Polisher() => polishes > 0 ? new(game, run.Engine, precise: false, firstOrder) : null;
    }

    /// <summary>Geometric odds. Uneven odds have many subset sums, so little coverage is wasted.</summary>
    private static double[] Spread(int d, double ratio) =>
        Arrays.Normalised(Arrays.Of(d, k => Math.Pow(ratio, -k / (d - 1.0))));

    private static double[] Shaken(double[] odds, SeededRandom random) =>
        Arrays.Normalised([.. odds.Select(p => p * (1 + (0.2 * random.NextNoise()))).OrderDescending()]);
}
