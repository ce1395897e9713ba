namespace SecurityGames;

/// <summary>
/// Algorithm 4 in floating point. The algorithm turns on equal residuals, so targets move in tiers that share one
/// number, and tiers that come within rounding error of each other merge.
/// </summary>
internal sealed class ArcConstruction(Game game, double largestThreshold)
{
    /// <summary>The most different coverages in f. Each adds a step, and each step a ring.</summary>
    private const int MostTiers = 10_000;

    /// <summary>The most ring places, with an arc counting as four.</summary>
    private const long MostStored = 100_000_000;

    private const double Tie = 1e-13;
    private readonly double[] thresholds = game.Thresholds.Raw;
    private readonly double budget = Tolerance.Spendable(game.Budget);
    private readonly List<Ring> rings = [];
    private readonly List<double> probabilities = [];
    private long stored;

    /// <summary>If stopped, the strategies so far.</summary>
    public ArcStrategy Round(double[] coverage, CancellationToken stop)
    {
        var tiers = Merge(TiersOf(coverage), []);
        if (tiers.Count > MostTiers)
            throw TooLarge($"{Words.Count(MostTiers)} different values among the targets it covers");
        while (tiers.Count > 0 && !stop.IsCancellationRequested)
            tiers = tiers[0].Cost <= budget ? PhaseA(tiers) : PhaseB(tiers);

        var idle = 1 - probabilities.Sum();
        if (idle > 100 * Tie)
            Add(Ring.Whole([]), idle);
        return new(game, [.. rings], Arrays.Normalised([.. probabilities]).Freeze());
    }

    private static SecurityGamesException TooLarge(string limit) =>
        Failure.Input(
            $"the construction's support is quadratic when values differ, and this game has more than {limit}; "
                + "--method comb gives the same guarantee from at most n + 1 strategies"
        );

    private static int[] Union(int[] first, int[] second)
    {
        var union = new int[first.Length + second.Length];
        for (int i = 0, j = 0; i + j < union.Length; )
        {
            union[i + j] = j == second.Length || (i < first.Length && first[i] < second[j]) ? first[i++] : second[j++];
        }
        return union;
    }

    /// <summary>Two descending lists of tiers as one, with ties joined and finished tiers dropped.</summary>
    private static List<Tier> Merge(List<Tier> first, List<Tier> second)
    {
        var merged = new List<Tier>(first.Count + second.Count);
        for (int i = 0, j = 0; i < first.Count || j < second.Count; )
        {
            var next =
                j == second.Count || (i < first.Count && first[i].Residual > second[j].Residual)
                    ? first[i++]
                    : second[j++];
            if (next.Residual <= Tie)
                break;
            if (merged is [.., var last] && last.Residual - next.Residual <= Tie)
                merged[^1] = new(last.Residual, Union(last.Targets, next.Targets), last.Cost + next.Cost);
            else
                merged.Add(next);
        }
        return merged;
    }

    private List<Tier> TiersOf(double[] coverage) =>
        [
            .. Arrays
                .IndicesWhere(coverage.Length, u => coverage[u] > 0)
                .GroupBy(u => coverage[u])
                .OrderByDescending(tier => tier.Key)
                .Select(tier => TierOf(tier.Key, [.. tier])),
        ];

    private Tier TierOf(double residual, int[] targets) => new(residual, targets, targets.Sum(u => thresholds[u]));

    private List<Tier> PhaseA(List<Tier> tiers)
    {
        var (taken, rest) = MaxTop(tiers);
        var largestOutside = rest.Count > 0 ? rest[0].Residual : 0;
        var probability = Math.Min(taken[0].Residual - largestOutside, taken[^1].Residual);
        Add(Ring.Whole([.. taken.SelectMany(tier => tier.Targets)]), probability);
        return Merge(taken.ConvertAll(tier => tier with { Residual = tier.Residual - probability }), rest);
    }

    /// <summary>Algorithm 1: whole tiers while they fit, and then the first targets of the next.</summary>
    private (List<Tier> Taken, List<Tier> Others) MaxTop(List<Tier> tiers)
    {
        var whole = 0;
        var left = budget;
        while (whole < tiers.Count && tiers[whole].Cost <= left)
            left -= tiers[whole++].Cost;

        var taken = tiers[..whole];
        var rest = tiers[whole..];
        if (rest is not [var split, ..])
            return (taken, rest);

        var fitting = 0;
        while (fitting < split.Targets.Length && thresholds[split.Targets[fitting]] <= left)
            left -= thresholds[split.Targets[fitting++]];
        if (fitting > 0 && fitting < split.Targets.Length)
        {
            taken.Add(TierOf(split.Residual, split.Targets[..fitting]));
            rest[0] = TierOf(split.Residual, split.Targets[fitting..]);
        }
        return (taken, rest);
    }

    private List<Tier> PhaseB(List<Tier> tiers)
    {
        var top = tiers[0];
        var level = tiers.Count > 1 ? tiers[1].Residual : 0;
        var ring = FindT(top.Targets);
        var laps = ring.Ends.Count(end => end >= top.Targets.Length);
        Add(ring, (top.Residual - level) / laps);
        return Merge([top with { Residual = level }], tiers[1..]);
    }

    private Ring FindT(int[] targets)
    {
        var costBefore = new double[(2 * targets.Length) + 1];
        for (var place = 0; place < 2 * targets.Length; place++)
            costBefore[place + 1] = costBefore[place] + thresholds[targets[place % targets.Length]];

        var walked = new OrderedDictionary<int, int>();
        var start = 0;
        for (; !walked.ContainsKey(start); start = walked[start] % targets.Length)
        {
            walked[start] = Arrays.CountBelow(
                costBefore,
                Math.BitIncrement(costBefore[start] + Math.Max(0, budget - largestThreshold))
            );
        }
        var cycle = walked.Keys.Skip(walked.IndexOf(start)).Order().ToArray();
        return new(targets.Freeze(), cycle.Freeze(), Array.ConvertAll(cycle, first => walked[first]).Freeze());
    }

    private void Add(Ring ring, double probabilityOfEach)
    {
        stored += ring.Targets.Count + (4L * ring.Starts.Count);
        if (stored > MostStored)
            throw TooLarge($"{Words.Count(MostStored)} entries to store");
        rings.Add(ring);
        probabilities.AddRange(Enumerable.Repeat(probabilityOfEach, ring.Starts.Count));
    }

    /// <summary>The targets, ascending, that have one residual.</summary>
    private readonly record struct Tier(double Residual, int[] Targets, double Cost);
}
