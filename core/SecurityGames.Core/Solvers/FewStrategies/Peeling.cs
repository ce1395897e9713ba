namespace SecurityGames;

/// <summary>
/// Few strategies for an isolated game, by peeling. Defend the targets that lack most coverage, with as much of the
/// remaining probability as wastes little and leaves the others enough. Each strategy takes a steady share of what
/// remains, so the error falls geometrically in d.
/// </summary>
internal sealed class Peeling(Game game, int[] targets, int support)
{
    /// <summary>Halvings that find the excess, between 1e-8 and 1, to within a few percent.</summary>
    private const int Trials = 9;

    /// <summary>A trial counts as a success if its excess is at most this multiple of the one it aimed at.</summary>
    private const double NearEnough = 1.1;

    /// <summary>A strategy may waste this multiple of an even share of the slack: the early ones need more.</summary>
    private const double WasteShare = 1.5;

    /// <summary>A strategy takes at least one part in so many of what remains, so that peeling never stalls.</summary>
    private const int SmallestPart = 50;

    /// <summary>How many targets on each side of the cut are repacked to fill the budget.</summary>
    private const int Window = 9;

    private readonly double[] thresholds = game.Thresholds.Raw;
    private readonly double budget = Tolerance.Spendable(game.Budget);

    /// <summary>Bisects, in ratio, how far above the lower bound the level must be.</summary>
    public PureStrategy[] Best(double bound, CancellationToken stop)
    {
        var best = (Loss: double.PositiveInfinity, Sets: new List<TargetSet>());
        var low = 1e-8;
        var high = 1.0;
        for (var trial = 0; trial < Trials && !stop.IsCancellationRequested; trial++)
        {
            var excess = Math.Sqrt(low * high);
            var (loss, sets) = At(bound * (1 + excess));
            if (loss < best.Loss)
                best = (loss, sets);
            if (loss <= bound * (1 + (NearEnough * excess)))
                high = excess;
            else
                low = excess;
        }
        return [.. best.Sets.Select(set => PureStrategy.Defending(game, set.ToArray()))];
    }

    private (double Loss, List<TargetSet> Sets) At(double level)
    {
        // A rank's priority is the coverage that its target still lacks.
        var all = Array.ConvertAll(Array.FindAll(targets, u => game.Values[u] > level), u => new Rank(
            Defence.Need(game.Values[u], level),
            0,
            u
        ));
        var sets = new List<TargetSet>();
        var remaining = 1.0;
        var count = all.Length;
        while (sets.Count < support && count > 0 && remaining > 0)
        {
            var lacking = all.AsSpan(0, count);
            var taken = Take(lacking, remaining);
            var p = sets.Count == support - 1 ? remaining : Odds(lacking, taken, remaining, support - sets.Count);
            var set = new TargetSet(game.Count);
            count = 0;
            for (var i = 0; i < lacking.Length; i++)
            {
                var rank = lacking[i];
                if (i < taken)
                    set.Add(rank.Target);
                if (i >= taken || rank.Priority > p + 1e-15)
                    lacking[count++] = i < taken ? rank with { Priority = rank.Priority - p } : rank;
            }
            sets.Add(set);
            remaining -= p;
        }
        return (
            level + all.Take(count).Select(rank => rank.Priority * game.Values[rank.Target]).DefaultIfEmpty().Max(),
            sets
        );
    }

    /// <summary>Moves the targets of the next strategy to the front.</summary>
    private int Take(Span<Rank> lacking, double remaining)
    {
        var cut = Ranking.SelectAffordable(lacking, thresholds, budget);
        if (cut == lacking.Length)
            return cut;

        var from = Math.Max(0, cut - Window);
        var to = Math.Min(lacking.Length, cut + Window);
        Ranking.SelectFirst(lacking[..cut], from);
        Ranking.SelectFirst(lacking[cut..], to - cut);
        var window = lacking[from..to].ToArray();
        var room = budget;
        var atCut = lacking[cut..to].ToArray().Max(rank => rank.Priority);
        foreach (var rank in lacking[..from])
            room -= thresholds[rank.Target];

        // Filling the budget comes first, but a target that needs nearly every remaining strategy cannot wait.
        var weights = Array.ConvertAll(window, rank => thresholds[rank.Target]);
        var packed = Knapsack.Best(
            [.. Enumerable.Range(0, window.Length)],
            weights,
            i => weights[i] * Worth(window[i].Priority),
            Math.Max(0, room)
        );
        foreach (var (place, i) in packed.Concat(Enumerable.Range(0, window.Length).Except(packed)).Index())
            lacking[from + place] = window[i];
        return from + packed.Length;

        double Worth(double priority)
        {
            var filling = Math.Min(1, 1.3 * priority / atCut);
            var urgency = Math.Max(0, (priority - Math.Max(atCut, 0.7 * remaining)) / remaining);
            return filling + (4 * urgency);
        }
    }

    private double Odds(ReadOnlySpan<Rank> lacking, int taken, double remaining, int strategiesLeft)
    {
        var owed = 0.0;
        var mostLeftOut = 0.0;
        foreach (var rank in lacking)
            owed += thresholds[rank.Target] * rank.Priority;
        foreach (var rank in lacking[taken..])
            mostLeftOut = Math.Max(mostLeftOut, rank.Priority);
        var allowed = Math.Max(0, (budget * remaining) - owed) * Math.Min(1, WasteShare / strategiesLeft);

        // The coverage given beyond what is lacked is convex in p, so Newton's method from above finds where it is
        // allowed.
        var p = Math.Max(remaining - mostLeftOut, remaining / SmallestPart);
        for (var step = 0; step < 8; step++)
        {
            var waste = 0.0;
            var slope = 0.0;
            foreach (var rank in lacking[..taken])
            {
                if (rank.Priority >= p)
                    continue;
                waste += thresholds[rank.Target] * (p - rank.Priority);
                slope += thresholds[rank.Target];
            }
            if (waste <= (1.05 * allowed) + (1e-14 * budget))
                break;
            p -= (waste - allowed) / slope;
        }
        return p;
    }
}
