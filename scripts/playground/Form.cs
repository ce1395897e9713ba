using System.Globalization;
using System.Numerics;
using Fractions;

namespace SecurityGames.Playground;

/// <summary>What the student has typed. An error names its field where another would name a file.</summary>
/// <param name="Budget">R.</param>
/// <param name="Names">Each target's name.</param>
/// <param name="Thresholds">Each target's θ.</param>
/// <param name="Amounts">Each target's coverage, or its value.</param>
/// <param name="AreValues">Whether the amounts are values, from which water-filling chooses the coverage.</param>
internal sealed record Form(string Budget, string[] Names, string[] Thresholds, string[] Amounts, bool AreValues)
{
    private const int MostTargets = 12;
    private const int LongestName = 16;
    private const int LongestNumber = 9;

    /// <summary>The problem and, if values were given, the picture of how its coverage was chosen.</summary>
    public (RoundingProblem Problem, Html Water) Read()
    {
        if (Names.Length is 0 or > MostTargets)
            throw Failure.Input($"The playground takes from 1 to {MostTargets} targets. For more, use a script.");
        var budget = Number(Budget, "budget");
        var names = Arrays.Of(Names.Length, Name);
        var thresholds = Arrays.Of(Names.Length, u => Number(Thresholds[u], $"threshold-{u}"));
        var amounts = Arrays.Of(Names.Length, u => Number(Amounts[u], $"amount-{u}"));
        if (!AreValues)
            return (ProblemFor(names, thresholds, budget, amounts), Html.Empty);

        var allowance = ProblemFor(names, thresholds, budget, Arrays.Of(names.Length, _ => Fraction.Zero)).Allowance;
        var optimum = ExactFractional.Fill(amounts, thresholds, allowance, u => thresholds[u] <= budget);
        return (
            ProblemFor(names, thresholds, budget, optimum.Coverage.Raw),
            WaterDrawing.Of(names.Freeze(), amounts, thresholds, optimum)
        );
    }

    private static RoundingProblem ProblemFor(
        string[] names,
        Fraction[] thresholds,
        Fraction budget,
        Fraction[] coverage
    )
    {
        for (var u = 0; u < names.Length; u++)
        {
            if (coverage[u] > 1)
                throw Failure.Input("Coverage is a probability, so it is at most 1.", $"amount-{u}");
            if (coverage[u] > 0 && thresholds[u] > budget)
                throw Failure.Input(
                    "This threshold is above the whole budget, so its coverage must be 0.",
                    $"threshold-{u}"
                );
        }

        var empty = RoundingProblem.Create(thresholds, budget, coverage.Select(_ => Fraction.Zero)).OrThrow();
        var cost = thresholds.Select((threshold, u) => threshold * coverage[u]).Total();
        if (cost > empty.Allowance)
            throw Failure.Input(
                $"This coverage costs {cost} on average, but the construction allows only {empty.Allowance} of "
                    + "this budget. Raise the budget, or lower some coverage.",
                "budget"
            );
        return RoundingProblem.Create(thresholds, budget, coverage).OrThrow().Named(names);
    }

    private static Fraction Number(string typed, string field)
    {
        var text = typed.Trim();
        if (text.Length > LongestNumber)
            throw Failure.Input($"A number may have at most {LongestNumber} characters.", field);
        var parts = text.Split('/', '.', ',');
        if (
            parts.Length > 2
            || parts[^1].Length == 0
            || !parts.All(part => part.All(char.IsAsciiDigit))
            || text[0] == '/'
        )
            throw Failure.Input("Write a number that is not negative, such as 2, 0.25 or 1/3.", field);
        if (!text.Contains('/'))
            return new(Whole(string.Concat(parts)), BigInteger.Pow(10, parts.Length > 1 ? parts[1].Length : 0));
        return Whole(parts[1]) > 0
            ? new(Whole(parts[0]), Whole(parts[1]))
            : throw Failure.Input("A fraction cannot divide by 0.", field);

        static BigInteger Whole(string digits) => long.Parse(digits, CultureInfo.InvariantCulture);
    }

    private string Name(int u)
    {
        var name = Names[u].Trim();
        if (name.Length is 0 or > LongestName)
            throw Failure.Input($"A name has from 1 to {LongestName} characters.", $"name-{u}");
        return Names.Take(u).Any(earlier => earlier.Trim() == name)
            ? throw Failure.Input("Another target has this name.", $"name-{u}")
            : name;
    }
}
