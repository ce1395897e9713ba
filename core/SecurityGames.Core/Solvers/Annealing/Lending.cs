namespace SecurityGames;

/// <summary>The share of a target's threshold that one unit of resource on a lender gives it.</summary>
/// <param name="Other">The target in a lender's list, and the lender in a target's.</param>
/// <param name="Share">The weight of the edge, over the target's threshold.</param>
internal readonly record struct Loan(int Other, float Share);

/// <summary>
/// A game as annealing sees it: contested targets on one side and useful lenders on the other, each numbered from 0.
/// Resource is in units of the mean threshold, and a target is defended at a power of 1.
/// </summary>
internal sealed class Lending
{
    /// <summary>
    /// Keeps single precision finite, whatever the game's range. Results are checked in the true game.
    /// </summary>
    private const double Range = 1e9;

    /// <summary>
    /// On a budget of few thresholds, a strategy that fits exactly must not be lost to rounding. On a larger one every
    /// strategy comes within rounding error of the limit, so that has to lie on the safe side.
    /// </summary>
    private const float LumpyBudget = 100;
    private const float ExactFit = 1 + 1e-6f;
    private const float SafeFit = 1 - 3e-5f;

    /// <summary>In whole units the limit lies this share of a unit above the budget, clear of rounding error.</summary>
    private const float SpareQuantum = 0.05f;

    /// <summary>The mean number of useful lenders to a target above which a network counts as dense.</summary>
    private const double DenseLoans = 9;

    /// <summary>The measured work of an octet's visit to a lender, and to each of its loans.</summary>
    private const double PerLender = 4e-7;
    private const double PerLoan = 6e-8;

    public Lending(Game game, int[] targets)
    {
        Game = game;
        Targets = targets;
        Lenders = new Lenders(game, targets).Useful;
        Unit = targets.Average(u => game.Thresholds[u]);
        var budget = Single(game.Budget / Unit);
        Quantum = game.NeedsWholeCover ? Single(game.Unit!.Value / Unit) : 0;
        Limit = Quantum > 0 ? budget + (SpareQuantum * Quantum) : budget * (budget <= LumpyBudget ? ExactFit : SafeFit);
        Caps = Array.ConvertAll(Lenders, v => (float)Math.Min(game.Rules.MostAt(v) / Unit, Range));
        ToTarget = Array.ConvertAll(targets, u => LoansIn(u, Lenders, _ => u));
        FromLender = Array.ConvertAll(Lenders, v => LoansIn(v, targets, u => u));
        Loans = ToTarget.Sum(loans => loans.Length);

        Loan[] LoansIn(int row, int[] side, Func<int, int> targetOf) =>
            [
                .. from entry in game.Network.RowOf(row)
                let other = Array.BinarySearch(side, entry.Member)
                where other >= 0 && entry.Weight > 0
                let threshold = game.Thresholds[targetOf(entry.Member)]
                select new Loan(other, Single(Caution(entry.Weight, threshold) * entry.Weight * Unit / threshold)),
            ];

        // Whole amounts cannot be mended afterwards, so a near miss must not pass. Round numbers have no near misses.
        double Caution(double weight, double threshold) =>
            Quantum == 0 || (IsRound(weight * game.Unit!.Value) && IsRound(threshold)) ? 1 : 1 - (2 * Octet.Slack);

        static bool IsRound(double number) => Math.Abs(number - Math.Round(number, 3)) <= Tolerance.Relative * number;
    }

    public Game Game { get; }

    /// <summary>Each target's position in the game, ascending.</summary>
    public int[] Targets { get; }

    /// <summary>Each lender's position in the game, ascending.</summary>
    public int[] Lenders { get; }

    public double Unit { get; }

    /// <summary>What a strategy may spend: the budget, allowing for rounding error.</summary>
    public float Limit { get; }

    /// <summary>Every amount is a multiple of this; 0 if resource is divisible.</summary>
    public float Quantum { get; }

    /// <summary>The most that each lender may hold.</summary>
    public float[] Caps { get; }

    public Loan[][] FromLender { get; }

    public Loan[][] ToTarget { get; }

    /// <summary>Whether a cheap allocation ties together more lenders than one move can change.</summary>
    public bool IsDense => Loans > DenseLoans * Targets.Length;

    public int Loans { get; }

    /// <summary>The work of one sweep.</summary>
    public double SweepWork(int strategies) =>
        Math.Ceiling((double)strategies / Lane.Count) * ((PerLender * Lenders.Length) + (PerLoan * Loans));

    /// <summary>What the lender gives the target, or 0.</summary>
    public float Share(int lender, int target)
    {
        var searchesLender = FromLender[lender].Length < ToTarget[target].Length;
        foreach (var loan in searchesLender ? FromLender[lender] : ToTarget[target])
        {
            if (loan.Other == (searchesLender ? target : lender))
                return loan.Share;
        }
        return 0;
    }

    private static float Single(double number) => (float)Math.Clamp(number, 1 / Range, Range);
}
