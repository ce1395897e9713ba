using Fractions;

namespace SecurityGames;

/// <summary>
/// The construction as a player. Every frame is in the page, and stepper.js only chooses which one shows.
/// </summary>
internal static class StepperPlayer
{
    /// <summary>Past this the frames, each with all the strategies so far, are too large to follow.</summary>
    private const int MostTargets = 40;

    /// <summary>The pieces of a budget bar appear one after another, within this time.</summary>
    private const double SecondsToFill = 0.6;

    public static Html Of(Construction construction)
    {
        var problem = construction.Problem;
        if (problem.Ids.Count > MostTargets)
            return Html.Of($"{StepView.Of(construction).Select(Page.Of)}");
        var steps = construction.ToList();
        return Html.Of(
            $"""
            <div class="stepper" tabindex="0" role="group" aria-label="The rounding construction, step by step">
            {Controls(steps.Count)}
            <div aria-live="polite">
            {steps.Select(step => Frame(step, steps))}
            {LastFrame(MixOf(problem, steps))}
            </div></div>

            """
        );
    }

    private static ExactMix MixOf(RoundingProblem problem, IEnumerable<RoundingStep> steps) =>
        new(problem, [.. steps.SelectMany(step => step.Added)]);

    private static Html Controls(int steps) =>
        Html.Of(
            $"<div class=\"controls\"><button class=\"back\" type=\"button\">← Back</button>"
                + $"<input type=\"range\" min=\"0\" max=\"{steps}\" value=\"0\" aria-label=\"Step\">"
                + $"<button class=\"next\" type=\"button\">Next →</button></div>"
        );

    private static Html Frame(RoundingStep step, List<RoundingStep> steps)
    {
        var problem = step.Problem;
        var phase = Html.Of($"<span class=\"phase\">Phase {step.Phase.ToString()}</span>");
        var heading = Html.Of($"<h4>Step {step.Number} of {steps.Count} {phase}</h4>");
        var residuals = Bars(problem, step.Before, step.After, step.VMax, step.VZero);
        var ring = step.Walk is { } walk ? RingPanel(problem, walk) : Html.Empty;
        var soFar = MixOf(problem, steps.Take(step.Number));
        return Html.Of(
            $"""
            <div class="frame">{heading}<p class="why">{Subscripted(step.Explanation)}</p>
            <div class="panels">
            {Panel("Residuals; the pale part comes off now", residuals)}
            {ring}
            {BudgetPanel(step)}
            {StrategiesPanel(soFar, fresh: step.Added.Count)}
            </div></div>
            """
        );
    }

    private static Html LastFrame(ExactMix mix)
    {
        var nothing = Arrays.Of(mix.Problem.Ids.Count, _ => Fraction.Zero).Freeze();
        var coverage = Panel("Coverage reached, equal to f", Bars(mix.Problem, mix.Coverage, nothing, [], []));
        return Html.Of(
            $"""
            <div class="frame"><h4>Done</h4><p class="why">{StepView.Conclusion(mix)}</p>
            <div class="panels">{coverage}{StrategiesPanel(mix, fresh: 0)}</div></div>
            """
        );
    }

    private static Html Subscripted(string sentence) =>
        Html.Trusted(
            Html.Of($"{sentence}")
                .ToString()
                .Replace("V_max", "V<sub>max</sub>", StringComparison.Ordinal)
                .Replace("V_0", "V<sub>0</sub>", StringComparison.Ordinal)
        );

    private static Html Panel(string caption, Html content) =>
        Html.Of($"<figure><figcaption>{caption}</figcaption>{content}</figure>");

    /// <summary>A bar for each target. With no V_max, they show the coverage reached at the end.</summary>
    private static Html Bars(
        RoundingProblem problem,
        ValueArray<Fraction> before,
        ValueArray<Fraction> after,
        ValueArray<int> vMax,
        ValueArray<int> vZero
    )
    {
        var full = problem.Coverage.Largest();
        var isDone = vMax.Count == 0;
        var usualStyle = isDone ? "reached" : "";
        return Html.Of($"<div class=\"bars\">{problem.Ids.Select(Bar)}</div>");

        Html Bar(string id, int u)
        {
            var style = vMax.Contains(u) ? "top" : usualStyle;
            var left = Html.Of($"<i style=\"width:{Percent(after[u], full)}%\"></i>");
            var taken = Html.Of($"<i class=\"taken\" style=\"width:{Percent(before[u] - after[u], full)}%\"></i>");
            var change = isDone || before[u] == after[u] ? "" : $" → {after[u]}";
            return Html.Of(
                $"""
                <span>{id}</span><span class="mark">{Subscripted(StepView.SetOf(u, vMax, vZero))}</span>
                <span class="track {style}">{left}{taken}</span>
                <span class="amount">{before[u]}{change}</span>
                """
            );
        }
    }

    private static Html RingPanel(RoundingProblem problem, RingWalk walk)
    {
        var leadIn = walk.LeadIn.Count > 0 ? "; the dotted lead-in is discarded" : "";
        return Panel($"The ring: c = {walk.Laps}{leadIn}", new RingDrawing(problem, walk).Draw());
    }

    private static Html BudgetPanel(RoundingStep step)
    {
        var bars = InOrderTaken(step).Select((targets, k) => BudgetBar(step.Problem, targets, k));
        return Panel($"Budget R = {step.Problem.Budget}; dashes at R − θmax", Html.Of($"{bars}"));
    }

    /// <summary>The step's strategies, each with its targets in the order that the algorithm took them.</summary>
    private static IEnumerable<ValueArray<int>> InOrderTaken(RoundingStep step)
    {
        if (step.Walk is { } walk)
            return walk.Cycle.Select(arc => arc.Targets);
        ValueArray<int> maxTop = [.. step.Added[0].Targets.OrderByDescending(u => step.Before[u])];
        return [maxTop];
    }

    private static Html BudgetBar(RoundingProblem problem, ValueArray<int> targets, int number)
    {
        var dashesAt = Percent(problem.Budget - problem.LargestThreshold, problem.Budget);
        return Html.Of(
            $"<div class=\"budget {RingDrawing.ColourOf(number)}\">"
                + $"<span class=\"track\">{targets.Select(Piece)}<u style=\"left:{dashesAt}%\"></u></span>"
                + $"<span class=\"amount\">{problem.Cost(targets)}</span></div>"
        );

        Html Piece(int u, int place)
        {
            var width = Percent(problem.Thresholds[u], problem.Budget);
            var delay = place * SecondsToFill / targets.Count;
            return Html.Of(
                $"<i title=\"{problem.Ids[u]}: θ = {problem.Thresholds[u]}\" "
                    + $"style=\"width:{width}%;animation-delay:{delay}s\">{problem.Ids[u]}</i>"
            );
        }
    }

    /// <summary>The strategies so far, of which the last few are fresh from this step.</summary>
    private static Html StrategiesPanel(ExactMix mix, int fresh)
    {
        var firstFresh = mix.Strategies.Count - fresh;
        var list = Html.Of($"<ul class=\"sofar\">{mix.Strategies.Select(Item)}</ul>");
        return Panel($"Strategies so far; Σp = {1 - mix.Idle}", list);

        Html Item(WeightedSet set, int k)
        {
            var style = k >= firstFresh ? $"fresh {RingDrawing.ColourOf(k - firstFresh)}" : "";
            return Html.Of($"<li class=\"{style}\"><b>{set.Probability}</b> {mix.Problem.Name(set.Targets)}</li>");
        }
    }

    private static double Percent(Fraction part, Fraction whole) => whole.IsZero ? 0 : 100 * (part / whole).ToDouble();
}
