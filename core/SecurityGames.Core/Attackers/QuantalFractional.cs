using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// The best fractional strategy against a quantal attacker, on a network or within limits. Near the coverage so far
/// each term is replaced by a few chords, which makes an LP. The chords shorten from one LP to the next.
/// </summary>
internal sealed class QuantalFractional(QuantalThreat threat, QuantalTerms terms, double[] ceilings, ILpEngine engine)
{
    private const int Chords = 4;
    private const int MostRounds = 36;
    private const double Shortening = 0.65;

    /// <summary>A shorter chord only upsets simplex.</summary>
    private const double ShortestChord = 1e-10;

    /// <summary>
    /// Over the first chords a weight changes by no more than e to this power, which an LP can still resolve.
    /// </summary>
    private const double FirstSpan = 6;

    /// <summary>About this many seconds of simplex for one LP, after which the answer so far must do.</summary>
    private const double SimplexWork = 5;

    private readonly Game game = threat.Game;

    public IEnumerable<(double[] Resources, Aim Aim)> From(double[] resources, CancellationToken stop)
    {
        var mean = new MeanAllocation(game);
        var needy = Arrays.IndicesWhere(game.Count, u => game.Thresholds[u] > 0 && ceilings[u] > 0);
        var shares = Array.ConvertAll(needy, mean.ShareOfThreshold);
        var taken = Array.ConvertAll(needy, u => Arrays.Of(Chords, j => Decision.Continuous($"t[{u},{j}]", 0, 1)));
        var steepest = Enumerable.Range(0, game.Count).Max(terms.Steepness);
        var width = Math.Min(1, FirstSpan / steepest);
        var x = Kept(resources);
        using var solver = engine.Open(new() { WorkLimit = SimplexWork });
        yield return (resources, new(x, terms.Odds(x), terms.Gains(x, terms.Loss(x))));

        for (var round = 0; round < MostRounds && needy.Length > 0; round++, width *= Shortening)
        {
            var r = terms.Loss(x);
            var shift = terms.LargestExponent(x);
            var starts = Array.ConvertAll(needy, u => Math.Max(0, x[u] - width));
            var lengths = needy
                .Select((u, i) => (terms.Lowest(u, Math.Min(1, x[u] + width), r) - starts[i]) / Chords)
                .Select(length => length > ShortestChord ? length : 0)
                .ToArray();
            var falls = needy
                .Select((u, i) => Arrays.Of(Chords, j => Fall(u, starts[i] + (j * lengths[i]), lengths[i])))
                .ToArray();
            var largest = Math.Max(falls.Max(fall => fall.Max()), double.Epsilon);
            var gained = LinearExpression.Sum(
                taken.SelectMany((chords, i) => chords.Select((chord, j) => falls[i][j] / largest * chord))
            );
            var model = Model
                .Maximize(gained)
                .SubjectTo("power", Enumerable.Range(0, needy.Length), i =>
                    (lengths[i] * LinearExpression.Sum(taken[i])) - shares[i] <= -starts[i]
                )
                .SubjectTo("budget", mean.FitsBudget);
            if (solver.Solve(model, stop) is not Solution.Optimal { Point: var point })
                yield break;

            var gains = new double[game.Count];
            foreach (var (row, u) in needy.Index())
                gains[u] = Math.Max(0, point.Duals[row]);
            var next = Kept(mean.At(point));
            if (terms.Loss(next) < r)
            {
                resources = mean.At(point);
                x = next;
            }

            yield return (resources, new(x, terms.Odds(x), gains));

            double Fall(int u, double from, double length) =>
                Math.Max(0, terms.Term(u, from, r, shift) - terms.Term(u, from + length, r, shift));
        }
    }

    private double[] Kept(double[] resources)
    {
        var shares = Defence.FractionalCoverage(game, PureStrategy.Of(game, resources));
        return threat.Kept(Arrays.Of(game.Count, u => Math.Min(shares[u], ceilings[u])));
    }
}
