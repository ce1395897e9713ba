using Fractions;

namespace SecurityGames;

/// <summary>The construction as a player. Every frame is in the page, and stepper.js only chooses which one shows.</summary>
internal static class StepperPlayer
{
    /// <summary>Past this the frames, each with all the strategies so far, are too large to follow.</summary>
    private const int MostTargets = 40;

    private const int Colours = 6;

    public static Html Of(Construction construction)
    {
        var problem = construction.Problem;
        if (problem.Ids.Count > MostTargets)
            return Html.Of($"{StepView.Of(construction).Select(Page.Of)}");
        var steps = construction.ToList();
        var mix = new ExactMix(problem, [.. steps.SelectMany(step => step.Added)]);
        var nothing = Arrays.Of(problem.Ids.Count, _ => Fraction.Zero).Freeze();
        return Html.Of(
            $"""
            <div class="stepper" tabindex="0" role="group" aria-label="The rounding construction, step by step">
            <div class="controls"><button class="back" type="button">← Back</button><input type="range" min="0" max="{steps.Count}" value="0" aria-label="Step"><button class="next" type="button">Next →</button></div>
            <div aria-live="polite">
            {steps.Select(step => Frame(step, steps))}
            <div class="frame"><h4>Done</h4><p class="why">{StepView.Conclusion(mix)}</p>
            <div class="panels">{Panel(
                "Coverage reached, equal to f",
                Bars(problem, mix.Coverage, nothing, [], [])
            )}{SoFar(mix, 0)}</div></div>
            </div></div>

            """
        );
    }

    private static Html Frame(RoundingStep step, List<RoundingStep> steps)
    {
        var problem = step.Problem;
        var sets = step.Walk is { } walk
            ? [.. walk.Cycle.Select(arc => arc.Targets)]
            : new[] { step.Added[0].Targets.OrderByDescending(u => step.Before[u]).ToArray().Freeze() };
        return Html.Of(
            $"""
            <div class="frame"><h4>Step {step.Number} of {steps.Count} <span class="phase">Phase {step.Phase.ToString()}</span></h4><p class="why">{Subscripted(
                step.Explanation
            )}</p>
            <div class="panels">
            {Panel(
                "Residuals; the pale part comes off now",
                Bars(problem, step.Before, step.After, step.VMax, step.VZero)
            )}
            {(
                step.Walk is null
                    ? Html.Empty
                    : Panel(
                        $"The ring: c = {step.Walk.Laps}{(step.Walk.LeadIn.Count > 0 ? "; the dotted lead-in is discarded" : "")}",
                        Ring(problem, step.Walk)
                    )
            )}
            {Panel(
                $"Budget R = {problem.Budget}; dashes at R − θmax",
                Html.Of($"{sets.Select((set, k) => Budget(problem, set, k))}")
            )}
            {SoFar(new(problem, [.. steps.Take(step.Number).SelectMany(earlier => earlier.Added)]), step.Added.Count)}
            </div></div>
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

    private static Html Bars(
        RoundingProblem problem,
        ValueArray<Fraction> before,
        ValueArray<Fraction> after,
        ValueArray<int> top,
        ValueArray<int> zero
    )
    {
        var full = problem.Coverage.Largest();
        var rows = problem.Ids.Select(
            (id, u) =>
                Html.Of(
                    $"""
                    <span>{id}</span><span class="mark">{Subscripted(
                        top.Contains(u) ? "V_max"
                        : zero.Contains(u) ? "V_0"
                        : ""
                    )}</span>
                    <span class="track {(
                        top.Contains(u) ? "top"
                        : top.Count == 0 ? "reached"
                        : ""
                    )}"><i style="width:{Percent(after[u], full)}%"></i><i class="taken" style="width:{Percent(
                        before[u] - after[u],
                        full
                    )}%"></i></span>
                    <span class="amount">{before[u]}{(
                        top.Count > 0 && before[u] != after[u] ? $" → {after[u]}" : ""
                    )}</span>
                    """
                )
        );
        return Html.Of($"<div class=\"bars\">{rows}</div>");
    }

    private static Html Budget(RoundingProblem problem, ValueArray<int> targets, int number)
    {
        var pieces = targets.Select(
            (u, i) =>
                Html.Of(
                    $"<i title=\"{problem.Ids[u]}: θ = {problem.Thresholds[u]}\" style=\"width:{Percent(problem.Thresholds[u], problem.Budget)}%;animation-delay:{i * 0.6 / targets.Count}s\">{problem.Ids[u]}</i>"
                )
        );
        return Html.Of(
            $"<div class=\"budget c{number % Colours}\"><span class=\"track\">{pieces}<u style=\"left:{Percent(problem.Budget - problem.LargestThreshold, problem.Budget)}%\"></u></span><span class=\"amount\">{problem.Cost(targets)}</span></div>"
        );
    }

    // The arcs spiral outwards, so that each lap can be seen beside the last.
    private static Html Ring(RoundingProblem problem, RingWalk walk)
    {
        const double Inner = 62;
        var (count, arcs) = (walk.Ring.Count, walk.LeadIn.Concat(walk.Cycle).ToList());
        var (pitch, travelled) = (Math.Min(16, 40.0 * count / arcs.Sum(arc => arc.Targets.Count)), 0);
        var paths = arcs.Select(
                (arc, k) =>
                {
                    var (from, to, discarded) = (
                        travelled - 0.35,
                        (travelled += arc.Targets.Count) - 0.65,
                        k < walk.LeadIn.Count
                    );
                    var points = Enumerable
                        .Range(0, 41)
                        .Select(i => from + ((to - from) * i / 40))
                        .Select(place => At(place, Inner + 24 + (pitch * place / count)))
                        .Select(point => Html.Of($"{point.X},{point.Y} "));
                    return Html.Of(
                        $"<polyline class=\"{(discarded ? "lead" : $"c{(k - walk.LeadIn.Count) % Colours}")}\" stroke-width=\"{Math.Min(discarded ? 4 : 7, pitch * 0.6)}\" points=\"{points}\"><title>{problem.Name(arc.Targets)}</title></polyline>"
                    );
                }
            )
            .ToList();
        var size = Math.Min(15, 2.8 * Inner / count);
        var nodes = walk.Ring.Select(
            (u, place) =>
                Html.Of(
                    $"<g transform=\"translate({At(place, Inner).X},{At(place, Inner).Y})\"><title>{problem.Ids[u]}</title><circle r=\"{size}\"/><text dy=\".35em\" font-size=\"{size}\">{problem.Ids[u][..Math.Min(3, problem.Ids[u].Length)]}</text></g>"
                )
        );
        return Html.Of(
            $"<svg class=\"ring\" viewBox=\"-132 -132 264 264\" role=\"img\" aria-label=\"{walk.ToString()}\">{paths}{nodes}</svg>"
        );

        (double X, double Y) At(double place, double radius) =>
            (radius * Math.Sin(Math.Tau * place / count), -radius * Math.Cos(Math.Tau * place / count));
    }

    private static Html SoFar(ExactMix mix, int fresh)
    {
        var rows = mix.Strategies.Select(
            (strategy, k) =>
                Html.Of(
                    $"<li class=\"{(k - mix.Strategies.Count + fresh is >= 0 and var place ? $"fresh c{place % Colours}" : "")}\"><b>{strategy.Probability}</b> {mix.Problem.Name(strategy.Targets)}</li>"
                )
        );
        return Panel($"Strategies so far; Σp = {1 - mix.Idle}", Html.Of($"<ul class=\"sofar\">{rows}</ul>"));
    }

    private static double Percent(Fraction part, Fraction whole) => whole.IsZero ? 0 : 100 * (part / whole).ToDouble();
}
