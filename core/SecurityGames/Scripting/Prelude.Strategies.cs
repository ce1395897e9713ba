namespace SecurityGames;

public static partial class Prelude
{
    /// <summary>The pure strategy that gives each target, in order, its amount.</summary>
    public static PureStrategy Allocate(Game game, params IEnumerable<double> resources) =>
        PureStrategy.Create(game, resources).OrThrow();

    /// <summary>The pure strategy that gives the named targets their amounts, and the others nothing.</summary>
    public static PureStrategy Allocate(
        Game game,
        (string Target, double Resource) first,
        params IEnumerable<(string Target, double Resource)> others
    ) => Allocate(game, others.Prepend(first));

    /// <summary>The same for a list of names and amounts, such as another strategy's <c>Allocation</c>.</summary>
    public static PureStrategy Allocate(Game game, IEnumerable<(string Target, double Resource)> posts)
    {
        var amounts = new double[game.Count];
        var named = new HashSet<string>(StringComparer.Ordinal);
        foreach (var (target, resource) in posts)
            amounts[game.IndexOf(target)] = named.Add(target)
                ? resource
                : throw Failure.Input($"{Words.Quote(target)} is given two amounts");
        return Allocate(game, amounts);
    }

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

    /// <summary>1 for each target that the allocation defends, and 0 for the others.</summary>
    public static ValueArray<double> Coverage(Game game, PureStrategy strategy) =>
        Coverage(game, ListedStrategy.Always(strategy));

    /// <summary>The coverage that a plan's strategy gives in this game.</summary>
    public static ValueArray<double> Coverage(Game game, Plan plan) => Coverage(game, plan.Strategy);

    /// <summary>The loss of an attack on each target under one allocation.</summary>
    public static ValueArray<double> Losses(Game game, PureStrategy strategy) =>
        Losses(game, ListedStrategy.Always(strategy));

    /// <summary>The expected loss of an attack on each target under a plan's strategy.</summary>
    public static ValueArray<double> Losses(Game game, Plan plan) => Losses(game, plan.Strategy);

    /// <inheritdoc cref="Defence.Losses"/>
    public static ValueArray<double> Losses(Game game, MixedStrategy strategy) => Defence.Losses(game, strategy);

    /// <inheritdoc cref="Defence.Loss(SecurityGames.Game, PureStrategy)"/>
    public static double Loss(Game game, PureStrategy strategy) => Defence.Loss(game, strategy);

    /// <inheritdoc cref="Defence.Loss(SecurityGames.Game, MixedStrategy)"/>
    public static double Loss(Game game, MixedStrategy strategy) => Defence.Loss(game, strategy);

    /// <summary>What a plan's strategy loses in this game, which may differ from its own.</summary>
    public static double Loss(Game game, Plan plan) => Loss(game, plan.Strategy);

    /// <inheritdoc cref="Defence.FractionalLoss"/>
    public static double FractionalLoss(Game game, PureStrategy strategy) => Defence.FractionalLoss(game, strategy);
}
