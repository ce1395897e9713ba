using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>Decides how each kind of thing is shown.</summary>
internal static class Views
{
    private const int MostRows = 60;

    /// <summary>Several results side by side are compared in one table; anything else is shown in turn.</summary>
    public static IEnumerable<Block> Of(IReadOnlyList<object?> items) =>
        items.Count > 1 && items.All(IsResult) ? [Comparison(items)] : items.SelectMany(Of);

    private static IEnumerable<Block> Of(object? item) =>
        item switch
        {
            string text =>
            [
                text.Contains('\n') ? new Block.Preformatted(text.ReplaceLineEndings("\n")) : new Block.Paragraph(text),
            ],
            Game game =>
            [
                new Block.Paragraph(game.ToString()),
                Rows(game.Targets),
                .. NetworkDrawing.Suits(game) ? [new Block.NetworkMap(game, null)] : Array.Empty<Block>(),
            ],
            Plan plan => PlanView.Summary(plan),
            FractionalOptimum optimum => PlanView.Summary(optimum),
            MixedStrategy mixed => [PlanView.Strategies(mixed, MostRows, MostRows)],
            Construction construction => [new Block.Stepper(construction)],
            RoundingStep step => StepView.Of(step),
            ExactMix mix => [StepView.Strategies(mix)],
            Chart chart => [new Block.Picture(chart)],
            Model model => [new Block.Preformatted(model.ToString())],
            Solution { Best: { } point } solution =>
            [
                new Block.Paragraph(solution.ToString().Split(" at ")[0]),
                Rows(point.Values.Select(entry => new { decision = entry.Decision.Name, value = entry.Value })),
            ],
            PlanCheck check => [Findings(check)],
            ValueArray<Plan> { Count: > 1 } plans when plans[0].Game.Budget < plans[^1].Game.Budget => SweepView.Of(
                plans
            ),
            IEnumerable sequence => Sequence([.. sequence.Cast<object?>().Take(100_000)]),
            _ when IsRow(item) && item is not (Target or Edge or ITuple) => [Rows([item])],
            _ => [new Block.Paragraph(Cell(item))],
        };

    public static Block.Grid Findings(PlanCheck check) =>
        new(
            ["claim", "result", "detail"],
            [.. check.Findings.Select(finding => new[] { finding.Claim, finding.OutcomeName, finding.Detail })]
        );

    private static bool IsResult(object? item) => item is Plan or FractionalOptimum;

    private static bool IsRow(object? item) =>
        item is Target or Edge or ITuple
        || item?.GetType().Name.Contains("AnonymousType", StringComparison.Ordinal) == true;

    private static IEnumerable<Block> Sequence(object?[] items) =>
        items switch
        {
            [_, ..] when items.All(IsResult) => [Comparison(items)],
            [{ } first, ..] when IsRow(first) && items.All(item => item?.GetType() == first.GetType()) =>
            [
                Rows(items!),
            ],
            _ when items.All(item => item is string or IFormattable or bool) =>
            [
                new Block.Paragraph(items.Freeze().ToString()),
            ],
            [RoundingStep or Chart, ..] => items.SelectMany(Of),
            _ =>
            [
                new Block.Preformatted(
                    string.Join(
                        '\n',
                        [
                            .. items.Take(MostRows).Select(item => TerminalText.Safe(Cell(item))),
                            .. items.Length > MostRows ? ["…"] : Array.Empty<string>(),
                        ]
                    )
                ),
            ],
        };

    private static Block.Grid Comparison(IEnumerable<object?> results) =>
        new(
            ["method", "loss", "lower bound", "strategies", "optimal"],
            [
                .. results.Select(result =>
                    result switch
                    {
                        Plan plan => new[]
                        {
                            plan.Provenance.Method,
                            Words.Of(plan.Loss),
                            Words.Of(plan.LowerBound),
                            Words.Count(plan.Support),
                            plan.IsOptimal ? "proven"
                            : plan.Provenance.StoppedEarly ? "stopped early"
                            : "",
                        },
                        _ => ["fractional", Words.Of(((FractionalOptimum)result!).Loss), "", "", "a bound only"],
                    }
                ),
            ]
        );

    private static Block.Grid Rows(IEnumerable<object?> rows)
    {
        var shown = rows.Take(MostRows).Select(Fields).ToList();
        return new(
            [.. shown.FirstOrDefault()?.Select(field => field.Name) ?? []],
            [.. shown.Select(fields => fields.Select(field => Cell(field.Value)).ToArray())],
            rows.Count() - shown.Count
        );
    }

    private static (string Name, object? Value)[] Fields(object? row) =>
        row is ITuple tuple
            ? Arrays.Of(tuple.Length, i => ("", tuple[i]))
            :
            [
                .. row!
                    .GetType()
                    .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                    .Select(property => (Header(property.Name), property.GetValue(row))),
            ];

    /// <summary>LowerBound becomes "lower bound"; a name such as OPT_f or R stays as it is.</summary>
    private static string Header(string name) =>
        string.Concat(
            name.Select(
                (c, i) =>
                    char.IsUpper(c) && i + 1 < name.Length && char.IsLower(name[i + 1])
                        ? (i > 0 ? " " : "") + char.ToLowerInvariant(c)
                        : c.ToString()
            )
        );

    private static string Cell(object? item) =>
        item switch
        {
            bool truth => truth ? "yes" : "no",
            Array array => array.Cast<object?>().ToArray().Freeze().ToString(),
            ITuple tuple => $"({string.Join(", ", Fields(tuple).Select(field => Cell(field.Value)))})",
            _ => Words.Of(item),
        };
}
