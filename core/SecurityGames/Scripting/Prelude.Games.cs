namespace SecurityGames;

/// <summary>
/// Everything a script needs, from one <c>using static SecurityGames.Prelude;</c>. Results come unwrapped and the
/// engine is chosen for you. A failure is a <see cref="SecurityGamesException"/>; the classes that these functions
/// call return it as a value.
/// </summary>
public static partial class Prelude
{
    /// <summary>A target.</summary>
    public static Target Target(string id, double value, double threshold) => new(id, value, threshold);

    /// <summary>An undirected edge.</summary>
    public static Edge Edge(string source, string target, double weight) => new(source, target, weight);

    /// <summary>An isolated game.</summary>
    public static Game Game(double budget, params IEnumerable<Target> targets) =>
        GameValidation.Build(budget, [.. targets], []);

    /// <summary>A game with sharing.</summary>
    public static Game Game(double budget, IEnumerable<Target> targets, IEnumerable<Edge> edges) =>
        GameValidation.Build(budget, [.. targets], edges);

    /// <summary>Reads a game. Give either the budget or its share of all thresholds.</summary>
    public static Game ReadGame(
        string targets,
        string? edges = null,
        double? budget = null,
        double? budgetShare = null,
        double? edgeWeight = null,
        ReadOptions? options = null
    )
    {
        if (budget.HasValue == budgetShare.HasValue)
            throw Failure.Input("give exactly one of budget and budgetShare");
        var game = GameFile.Load(targets, edges, Reading(options, edgeWeight ?? options?.EdgeWeight));
        return (budget is { } amount ? game.WithBudget(amount) : game.WithBudgetShare(budgetShare!.Value)).Consistent();
    }

    /// <summary>Reads a network alone, to draw a game on with <see cref="RandomGameOn"/>.</summary>
    public static Game ReadNetwork(string edges, ReadOptions? options = null) =>
        GameFile.ReadNetwork(edges, Reading(options, options?.EdgeWeight ?? 1)).OrThrow();

    /// <inheritdoc cref="RandomGames.Create"/>
    public static Game RandomGame(int targets, int edges = 0, long seed = 0) =>
        RandomGames.Create(targets, edges, seed);

    /// <inheritdoc cref="RandomGames.On"/>
    public static Game RandomGameOn(Game network, long seed = 0) => RandomGames.On(network, seed);

    /// <inheritdoc cref="Instances.Example1"/>
    public static Game Example1() => Instances.Example1();

    /// <inheritdoc cref="Instances.Example2"/>
    public static Game Example2() => Instances.Example2();

    /// <inheritdoc cref="Instances.EvenPartition"/>
    public static Game EvenPartition(params IEnumerable<double> numbers) => Instances.EvenPartition(numbers);

    /// <inheritdoc cref="Instances.BipartiteGap"/>
    public static Game BipartiteGap(int beta, int budget = 1) => Instances.BipartiteGap(beta, budget);

    /// <summary>The pure strategy that gives each target, in order, its amount.</summary>
    public static PureStrategy Allocate(Game game, params IEnumerable<double> resources) =>
        PureStrategy.Create(game, resources).OrThrow();

    /// <summary>The mixed strategy with these odds.</summary>
    public static MixedStrategy Mix(
        Game game,
        params IEnumerable<(double Probability, PureStrategy Strategy)> choices
    ) => MixedStrategy.Create(game, choices).OrThrow();

    /// <inheritdoc cref="Defence.Power"/>
    public static ValueArray<double> Power(Game game, PureStrategy strategy) => Defence.Power(game, strategy);

    /// <inheritdoc cref="Defence.Status"/>
    public static ValueArray<bool> Status(Game game, PureStrategy strategy) => Defence.Status(game, strategy);

    /// <inheritdoc cref="Defence.Coverage"/>
    public static ValueArray<double> Coverage(Game game, MixedStrategy strategy) => Defence.Coverage(game, strategy);

    /// <inheritdoc cref="Defence.Losses"/>
    public static ValueArray<double> Losses(Game game, MixedStrategy strategy) => Defence.Losses(game, strategy);

    /// <inheritdoc cref="Defence.Loss(SecurityGames.Game, PureStrategy)"/>
    public static double Loss(Game game, PureStrategy strategy) => Defence.Loss(game, strategy);

    /// <inheritdoc cref="Defence.Loss(SecurityGames.Game, MixedStrategy)"/>
    public static double Loss(Game game, MixedStrategy strategy) => Defence.Loss(game, strategy);

    /// <inheritdoc cref="Defence.FractionalLoss"/>
    public static double FractionalLoss(Game game, PureStrategy strategy) => Defence.FractionalLoss(game, strategy);

    private static ReadOptions Reading(ReadOptions? options, double? edgeWeight) =>
        (options ?? new()) with
        {
            EdgeWeight = edgeWeight,
            Warn = options?.Warn ?? (warning => Console.Error.WriteLine($"warning: {SafeText.Of(warning)}")),
        };
}
