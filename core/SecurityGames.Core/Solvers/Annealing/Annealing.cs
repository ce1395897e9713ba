namespace SecurityGames;

/// <summary>
/// A few strong strategies for any game.
/// <list type="number">
/// <item>Run short annealings, two at a time, on different odds. They also leave a plan to fall back on.</item>
/// <item>Run two long ones, on the best odds found and on a variation of them.</item>
/// <item>After each, let ProbLP choose the odds afresh, and keep the best plan.</item>
/// </list>
/// </summary>
internal static class Annealing
{
    /// <summary>
    /// Up to this many strategies, ProbLP's odds are a better start for the next run than geometric ones.
    /// </summary>
    internal const int FewStrategies = 12;

    /// <summary>Plans with sharing tend to lose about this multiple of OPT_f.</summary>
    private const double FirstGuess = 1.2;

    /// <summary>
    /// The level moves by ratios, so it is kept above this share of the last one, and never reaches 0.
    /// </summary>
    private const double LevelFloor = 100;

    /// <summary>The relative noise by which odds are varied.</summary>
    private const double Shake = 0.2;

    /// <summary>
    /// The most by which the likeliest strategy starts above the least likely, in the two first runs.
    /// </summary>
    private const int MildRatio = 12;
    private const int SteepRatio = 40;

    public static Candidate Best(Workbench bench, BestSoFar start, int support, bool firstOrder)
    {
        var work = AnnealingWork.For(bench.Game, support, firstOrder);
        var d = work.Strategies;
        var random = new SeededRandom(bench.Options.Seed);
        var best = start.Pure;
        var odds = Spread(d, Math.Min(d, MildRatio));
        var level = Math.Max(FirstGuess * start.Bound, start.Pure.Loss / LevelFloor);
        using var first = Polisher();
        using var second = Polisher();
        for (var round = 0; round <= work.Trials && !bench.IsStopped && !start.Certificate.Proves(best.Loss); round++)
        {
            var isLast = round == work.Trials;
            SeededRandom[] streams = [random.Fork(), random.Fork()];
            double[][] tried =
                round == 0
                    ? [odds, Spread(d, Math.Min(3 * d, SteepRatio))]
                    : [isLast ? odds : Shaken(odds, random), Shaken(odds, random)];
            var length = isLast ? work.Long : work.Short;
            var found = Parallelism.Map(2, i => Anneal(tried[i], i == 0 ? first : second, streams[i], length));

            foreach (var (candidate, itsOdds) in found.Zip(tried))
            {
                if (candidate.Loss >= best.Loss)
                    continue;
                best = candidate;
                odds = best.Strategy.Support == d && d <= FewStrategies ? best.Strategy.Probabilities.Raw : itsOdds;
                level = Math.Max(best.Loss, level / LevelFloor);
            }
            bench.Report($"annealing, round {round + 1} of {work.Trials + 1}", best.Loss, start.Bound);
        }
        return best;

        CoverProgram? Polisher() =>
            work.Long.Polishes > 0 ? new(bench.Game, bench.Engine, precise: false, firstOrder) : null;

        Candidate Anneal(double[] withOdds, CoverProgram? polisher, SeededRandom stream, RunLength length)
        {
            var annealer = new Annealer(bench.Game, bench.Contested, withOdds, level, stream);
            return start.MixOf(bench, new AnnealingRun(bench, annealer, start.Bound, polisher).Search(length));
        }
    }

    /// <summary>Geometric odds. Uneven odds have many subset sums, so little coverage is wasted.</summary>
    private static double[] Spread(int d, double ratio) =>
        Arrays.Normalised(Arrays.Of(d, k => Math.Pow(ratio, -k / (d - 1.0))));

    private static double[] Shaken(double[] odds, SeededRandom random) =>
        Arrays.Normalised([.. odds.Select(p => p * (1 + (Shake * random.NextNoise()))).OrderDescending()]);
}
