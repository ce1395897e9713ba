namespace SecurityGames;

/// <summary>The CSV files about plans.</summary>
internal static class PlanTables
{
    public static Output Plan(string path, Plan plan)
    {
        var mixed = plan.Strategy;
        Limits.Require(
            mixed.Entries,
            Limits.OutputRows,
            "rows to list (a .json plan is compact, and can be sampled)",
            path
        );
        return CsvFile.Of(path, plan.Game, "strategy,probability,target,resource", WriteRows);

        void WriteRows(TextWriter writer)
        {
            foreach (var (k, strategy) in mixed.Strategies.Index())
                Allocation(writer, $"{k + 1},{Words.Exactly(mixed.Probabilities[k])},", strategy);
        }
    }

    public static Output Coverage(string path, Game game, ValueArray<double> coverage, Certificate certificate)
    {
        return CsvFile.Of(path, game, "target,value,threshold,coverage,loss,attack", WriteRows);

        void WriteRows(TextWriter writer)
        {
            var losses = Defence.LossesAt(game, coverage.Raw);
            for (var u = 0; u < game.Count; u++)
            {
                ReadOnlySpan<double> numbers =
                [
                    game.Values[u],
                    game.Thresholds[u],
                    coverage[u],
                    losses[u],
                    certificate.Attack[u],
                ];
                CsvFile.Row(writer, "", game.Ids[u], numbers);
            }
        }
    }

    public static Output Sweep(string path, ValueArray<Plan> plans)
    {
        return Output.Text(path, Write);

        void Write(TextWriter writer)
        {
            writer.WriteLine("budget,loss,lowerBound,pureLoss,support");
            foreach (var plan in plans)
            {
                double[] numbers = [plan.Game.Budget, plan.Loss, plan.LowerBound, plan.PureLoss, plan.Support];
                writer.WriteLine(string.Join(',', numbers.Select(Words.Exactly)));
            }
        }
    }

    public static Output Deployments(string path, Game game, IEnumerable<Deployment> deployments)
    {
        return CsvFile.Of(path, game, "deployment,strategy,target,resource", WriteRows);

        void WriteRows(TextWriter writer)
        {
            foreach (var deployment in deployments)
                Allocation(writer, $"{deployment.Number},{deployment.StrategyNumber},", deployment.Strategy);
        }
    }

    /// <summary>A row for each target that gets resource, or one with no target if none does.</summary>
    private static void Allocation(TextWriter writer, string lead, PureStrategy strategy)
    {
        if (strategy.Funded.Count == 0)
            CsvFile.Row(writer, lead, "", 0);
        foreach (var (target, resource) in strategy.Allocation)
            CsvFile.Row(writer, lead, target, resource);
    }
}
