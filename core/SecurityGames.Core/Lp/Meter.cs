namespace SecurityGames.Lp;

/// <summary>
/// An engine that counts the work done on it. Core has no clock, and a clock would make results differ between runs,
/// so work is estimated from sizes and pivots, in units of roughly a second.
/// </summary>
internal sealed class Meter(ILpEngine engine, double allowance) : ILpEngine
{
    /// <summary>Work is summed in whole ticks, so that the order in which threads add to it does not matter.</summary>
    private const double Tick = 1e-9;

    /// <summary>
    /// Measured costs: of a call, of passing on one coefficient, and of a pivot by the size of the model.
    /// </summary>
    private const double PerCall = 4e-4;
    private const double PerEntry = 6e-7;
    private const double PerPivot = 8e-6;
    private const double PerPivotAndEntry = 4e-9;

    /// <summary>The same for branch and bound, which also presolves, cuts and branches.</summary>
    private const double PerSearch = 1e-2;
    private const double PerSearchPivot = 1.2e-4;

    private long ticks;

    public double Spent => ticks * Tick;

    public double Left => allowance - Spent;

    public void Spend(double work) => Interlocked.Add(ref ticks, (long)(work / Tick));

    public ISolver Open(SolverSettings settings) => new Metered(this, engine.Open(settings), settings);

    private sealed class Metered(Meter meter, ISolver solver, SolverSettings settings) : ISolver
    {
        public Solution Solve(Model model, CancellationToken cancellation = default)
        {
            var solution = solver.Solve(model, cancellation);
            meter.Spend(solution.Best is { } point ? WorkOf(model, point) : settings.WorkLimit ?? PerSearch);
            return solution;
        }

        public void Dispose() => solver.Dispose();

        private static double WorkOf(Model model, Point point)
        {
            var entries = model.Constraints.Sum(row => (double)row.Terms.Count);
            var isSearch = point.Duals.Count == 0;
            var pivot = (isSearch ? PerSearchPivot : PerPivot) + (PerPivotAndEntry * entries);
            return (isSearch ? PerSearch : PerCall) + (PerEntry * entries) + (pivot * point.Iterations);
        }
    }
}
