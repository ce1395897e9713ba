namespace SecurityGames;

/// <summary>
/// Hears that strategies <paramref name="first"/> up to, but not including, <paramref name="end"/> all fund a target.
/// </summary>
internal delegate void RunVisitor(int target, int first, int end);

/// <summary>
/// A mixed strategy of an isolated game in which each target gets its threshold from a few runs of consecutive
/// strategies. Coverage and costs then follow from running totals, without listing any strategy.
/// </summary>
internal abstract class CompactStrategy(Game game, ValueArray<double> probabilities) : MixedStrategy(probabilities)
{
    public Game Game => game;

    internal override long Entries
    {
        get
        {
            var entries = 0L;
            VisitRuns((_, first, end) => entries += end - first);
            return entries;
        }
    }

    internal override double MostSpent
    {
        get
        {
            var changes = new double[Support + 1];
            var thresholds = game.Thresholds.Raw;
            VisitRuns(
                (u, first, end) =>
                {
                    changes[first] += thresholds[u];
                    changes[end] -= thresholds[u];
                }
            );
            return Arrays.Largest(Arrays.PrefixSums(changes.AsSpan(0, Support)));
        }
    }

    /// <summary>Whether, in that game too, a strategy defends exactly the targets that it funds.</summary>
    public bool IsNativeTo(Game other) =>
        other.IsIsolated && other.Ids == game.Ids && other.Thresholds == game.Thresholds;

    /// <summary>Visits runs that do not overlap for any one target, and together cover every allocation.</summary>
    public abstract void VisitRuns(RunVisitor visit);

    private protected override void Tally(Game other, double[] coverage, int[] defenders)
    {
        if (!IsNativeTo(other))
        {
            base.Tally(other, coverage, defenders);
            return;
        }
        var before = Arrays.PrefixSums(Probabilities.Raw);
        VisitRuns(
            (u, first, end) =>
            {
                coverage[u] += before[end] - before[first];
                defenders[u] += end - first;
            }
        );
    }
}
