using Fractions;

namespace SecurityGames;

/// <summary>
/// The comb over the targets' intervals. Every slot of offsets is in the page, and comb.js moves the teeth.
/// </summary>
internal static class CombDrawing
{
    private const double Width = 640;

    public static Html Of(RoundingProblem problem)
    {
        var order = CombSolver.OrderOf(problem);
        var units = Math.Max(1, (int)Math.Ceiling(problem.Coverage.Total().ToDouble()));
        var unit = Width / units;
        var ticks = Enumerable
            .Range(0, units + 1)
            .Select(k => Html.Of($"<text x=\"{k * unit}\" y=\"128\">{k}</text><path d=\"M{k * unit} 102v10\"/>"));
        var teeth = Enumerable.Range(0, units).Select(k => Html.Of($"<path d=\"M{k * unit} 14v38l-6-9m6 9l6-9\"/>"));
        return Html.Of(
            $"""
            <div class="comb" data-unit="{unit}"><div class="scroll">
            <svg viewBox="-14 0 {Width + 28} 138" role="img" aria-label="The comb">{Intervals(problem, order, unit)}
            <g class="axis">{ticks}</g><g class="teeth"><path d="M0 14h{(units - 1) * unit}"/>{teeth}
            <circle cy="14" r="10"/></g></svg></div>
            <div class="controls"><button class="back" type="button">← Slot</button>
            <input type="range" min="0" max="0.999" step="0.001" value="0.05" aria-label="The offset s">
            <button class="next" type="button">Slot →</button></div>
            <p class="aside">Drag the comb or the slider. The offset is s = <output></output>.</p>
            {Slots(problem, order)}</div>

            """
        );
    }

    private static IEnumerable<Html> Intervals(RoundingProblem problem, int[] order, double unit)
    {
        var start = 0.0;
        foreach (var u in order.Where(u => problem.Coverage[u] > 0))
        {
            var length = problem.Coverage[u].ToDouble() * unit;
            yield return Html.Of(
                $"""
                <svg class="interval" data-target="{u}" x="{start}" y="54" width="{length}" height="48">
                <title>{problem.Ids[u]}: θ = {problem.Thresholds[u]}, coverage {problem.Coverage[u]}</title>
                <rect width="100%" height="100%"/><text x="50%" y="20">{problem.Ids[u]}</text>
                <text x="50%" y="39">θ = {problem.Thresholds[u]}</text></svg>
                """
            );
            start += length;
        }
    }

    private static IEnumerable<Html> Slots(RoundingProblem problem, int[] order)
    {
        var from = Fraction.Zero;
        foreach (var (targets, probability) in CombSolver.Slots(problem, order))
        {
            var to = from + probability;
            ValueArray<int> inOrder = [.. order.Intersect(targets)];
            yield return Html.Of(
                $"""
                <div class="slot" data-to="{Words.Exactly(to.ToDouble())}" data-targets="{string.Join(' ', targets)}">
                <p>From s = {from} up to {to}, and so with probability <b>{probability}</b>, the teeth hit
                {problem.Name(inOrder)}. That spends {problem.Cost(targets)} of {problem.Budget}.</p>
                {BudgetBar.Of(problem, inOrder, RingDrawing.ColourOf(0))}</div>
                """
            );
            from = to;
        }
    }
}
