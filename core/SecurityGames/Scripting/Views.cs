using System.Collections;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>Decides how <c>Show</c> shows each kind of thing.</summary>
internal static class Views
{
    private const int MostRows = ObjectView.MostRows;

    /// <summary>A sequence may be endless, so no more than this is read from it.</summary>
    private const int MostItems = 100_000;

    /// <summary>Several results side by side are compared in one table; anything else is shown in turn.</summary>
    public static IEnumerable<Block> Of(IReadOnlyList<object?> items) =>
        items.Count > 1 && items.All(IsResult) ? [Comparison(items)] : items.SelectMany(Of);

    private static IEnumerable<Block> Of(object? item) =>
        item switch
        {
            string text when text.Contains('\n') => [new Block.Preformatted(text.ReplaceLineEndings("\n"))],
            string text => [new Block.Paragraph(text)],
            Game game => OfGame(game),
            Plan plan => PlanView.Summary(plan),
            Evaluation evaluation => EvaluationView.Of(evaluation),
            FractionalOptimum optimum => PlanView.Summary(optimum),
            MixedStrategy mixed => [PlanView.Strategies(mixed, MostRows, MostRows)],
            Construction construction => [new Block.Stepper(construction)],
            RoundingStep step => StepView.Of(step),
            ExactMix mix => [StepView.Strategies(mix)],
            Chart chart => [new Block.Picture(chart)],
            Picture picture => [picture.Block],
            Model model => [new Block.Preformatted(model.ToString())],
            Solution { Best: { } point } solution => OfSolution(solution, point),
            PlanCheck check => [CheckView.Of(check)],
            ValueArray<Plan> plans when IsSweep(plans) => SweepView.Of(plans),
            IEnumerable sequence => OfSequence([.. sequence.Cast<object?>().Take(MostItems)]),
            _ when ObjectView.IsAnonymous(item) => [ObjectView.Grid([item])],
            _ => [new Block.Paragraph(ObjectView.Cell(item))],
        };

    private static bool IsResult(object? item) => item is Plan or FractionalOptimum;

    private static bool IsSweep(ValueArray<Plan> plans) =>
        plans.Count > 1 && plans[0].Game.Budget < plans[^1].Game.Budget;

    private static List<Block> OfGame(Game game)
    {
        List<Block> blocks = [new Block.Paragraph(game.ToString()), GameView.Targets(game)];
        if (Block.NetworkMap.Suits(game))
            blocks.Add(new Block.NetworkMap(game));
        return blocks;
    }

    private static Block[] OfSolution(Solution solution, Point point)
    {
        var verdict = solution.ToString().Split(" at ")[0];
        var values = point.Values.Select(entry => new { decision = entry.Decision.Name, value = entry.Value });
        return [new Block.Paragraph(verdict), ObjectView.Grid(values)];
    }

    private static IEnumerable<Block> OfSequence(object?[] items)
    {
        var first = items.FirstOrDefault();
        if (items.Length > 0 && items.All(IsResult))
            return [Comparison(items)];
        if (ObjectView.IsRow(first) && items.All(item => item?.GetType() == first?.GetType()))
            return [ObjectView.Grid(items)];
        if (items.All(item => item is string or IFormattable or bool))
            return [new Block.Paragraph(items.Freeze().ToString())];
        if (first is RoundingStep or Chart)
            return items.SelectMany(Of);

        var lines = items.Take(MostRows).Select(ObjectView.Cell).Select(SafeText.Of).ToList();
        if (items.Length > MostRows)
            lines.Add("…");
        return [new Block.Preformatted(string.Join('\n', lines))];
    }

    private static Block.Grid Comparison(IEnumerable<object?> results)
    {
        var rows = results.Select(result => result is Plan plan ? Row(plan) : Row((FractionalOptimum)result!));
        return new(["method", "loss", "lower bound", "strategies", "optimal"], [.. rows]);
    }

    private static string[] Row(FractionalOptimum optimum) =>
        ["fractional", Words.Of(optimum.Loss), "", "", "a bound only"];

    private static string[] Row(Plan plan)
    {
        var status = plan switch
        {
            { IsOptimal: true } => "proven",
            { Provenance.StoppedEarly: true } => "stopped early",
            _ => "",
        };
        return
        [
            plan.Provenance.Method,
            Words.Of(plan.Loss),
            Words.Of(plan.LowerBound),
            Words.Count(plan.Support),
            status,
        ];
    }
}
