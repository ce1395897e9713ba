namespace SecurityGames;

/// <summary>The tolerances of the model, so that thresholds 0.1 and 0.2 fit a budget of 0.3.</summary>
internal static class Tolerance
{
    public const double Relative = 1e-9;

    /// <summary>The gap within which a plan counts as optimal.</summary>
    public const double Optimality = 1e-6;

    /// <summary>A smaller probability is rounding error, and its strategy is dropped.</summary>
    public const double LeastOdds = 1e-14;

    public const string AmountRule = "0 or a number from 1e-100 to 1e100";

    /// <summary>The range keeps products and quotients of three amounts finite.</summary>
    public static bool IsAmount(double number) => number is 0 or (>= 1e-100 and <= 1e100);

    public static bool Defends(double power, double threshold) => power >= threshold * (1 - Relative);

    public static bool Fits(double resource, double budget) => resource <= budget * (1 + Relative);

    /// <summary>What a solver may spend. Half the tolerance is kept back for sums taken in another order.</summary>
    public static double Spendable(double budget) => budget * (1 + (Relative / 2));

    /// <summary>As a share of the scale or, where losses cannot be negative and there is none, of the loss.</summary>
    public static double Gap(double loss, double bound, double? scale = null) =>
        (scale ?? loss) > 0 ? (loss - bound) / (scale ?? loss) : 0;

    public static bool Meets(double loss, double bound, double gap = Optimality, double? scale = null) =>
        loss - bound <= gap * (scale ?? loss);
}
