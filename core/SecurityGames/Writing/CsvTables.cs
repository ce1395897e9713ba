using System.Text;

namespace SecurityGames;

/// <summary>The CSV files that we write, with numbers at full precision.</summary>
internal static class CsvTables
{
    public static Output Targets(string path, Game game) => Of(path, game, "id,value,threshold", writer =>
        {
            for (var u = 0; u < game.Count; u++)
                Row(writer, "", game.Ids[u], game.Values[u], game.Thresholds[u]);
        });

    public static Output Edges(string path, Game game) => Of(path, game, "source,target,weight", writer =>
        {
            foreach (var edge in game.Edges)
                Row(writer, SpreadsheetText.Cell(edge.Source) + ",", edge.Target, edge.Weight);
        });

    public static Output Plan(string path, Plan plan)
    {
        Limits.Require(
            plan.Strategy.Entries,
            Limits.OutputRows,
            "rows to list (a .json plan is compact, and can be sampled)",
            path
        );
        return Of(path, plan.Game, "strategy,probability,target,resource", writer =>
        {
            foreach (var (k, strategy) in plan.Strategy.Strategies.Index())
                Allocation(writer, $"{k + 1},{Words.Exactly(plan.Strategy.Probabilities[k])},", strategy);
        });
    }

    public static Output Coverage(string path, Game game, ValueArray<double> coverage, Certificate certificate) =>
        Of(path, game, "target,value,threshold,coverage,loss,attack", writer =>
        {
            var losses = Defence.LossesAt(game, coverage.Raw);
            for (var u = 0; u < game.Count; u++)
                Row(
                    writer,
                    "",
                    game.Ids[u],
                    game.Values[u],
                    game.Thresholds[u],
                    coverage[u],
                    losses[u],
                    certificate.Attack[u]
                );
        });

    public static Output Sweep(string path, ValueArray<Plan> plans) => Output.Text(path, writer =>
        {
            writer.WriteLine("budget,loss,lowerBound,pureLoss,support");
            foreach (var plan in plans)
                writer.WriteLine(
                    string.Join(
                        ',',
                        new[] { plan.Game.Budget, plan.Loss, plan.LowerBound, plan.PureLoss, plan.Support }.Select(
                            Words.Exactly
                        )
                    )
                );
        });

    public static Output Deployments(string path, Game game, IEnumerable<Deployment> deployments) =>
        Of(path, game, "deployment,strategy,target,resource", writer =>
        {
            foreach (var deployment in deployments)
                Allocation(writer, $"{deployment.Number},{deployment.StrategyNumber},", deployment.Strategy);
        });

    /// <summary>A row for each target that gets resource, or one with no target if none does.</summary>
    private static void Allocation(TextWriter writer, string lead, PureStrategy strategy)
    {
        if (strategy.Funded.Count == 0)
            Row(writer, lead, "", 0);
        foreach (var (target, resource) in strategy.Allocation)
            Row(writer, lead, target, resource);
    }

    private static Output Of(string path, Game game, string header, Action<TextWriter> rows) =>
        Output.Text(
            path,
            writer =>
            {
                writer.WriteLine(header);
                rows(writer);
            },
            marked: game.Ids.Any(id => !Ascii.IsValid(id))
        );

    private static void Row(TextWriter writer, string lead, string name, params ReadOnlySpan<double> numbers)
    {
        writer.Write(lead);
        writer.Write(SpreadsheetText.Cell(name));
        foreach (var number in numbers)
        {
            writer.Write(',');
            writer.Write(Words.Exactly(number));
        }
        writer.WriteLine();
    }
}
