using System.CommandLine;
using System.Globalization;

namespace SecurityGames.Host;

/// <summary>Kinds of option that several commands have, with errors in plain words.</summary>
internal static class Flags
{
    public static Option<string?> Text(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    public static Argument<string> SavedPlan() => new("PLAN.json") { Description = "A plan saved by solve --out" };

    public static Option<string?> Coverage() =>
        Text("--coverage", "FILE.csv", "Save each target's coverage, loss and odds of attack");

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object and nothing else" };

    public static Option<double?> Amount(string name, string placeholder, string description) =>
        Parsed(name, placeholder, description, "a number that is not negative, written like 1234.5", text =>
            Number(text) >= 0 ? Number(text) : null
        );

    public static Option<double?> Signed(string name, string placeholder, string description) =>
        Parsed(name, placeholder, description, "a number, written like -1234.5", Number);

    public static Option<int?> Count(string name, string placeholder, string description, int least = 1) =>
        Parsed(name, placeholder, description, $"a whole number of at least {least}", text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least ? number : (int?)null
        );

    public static Option<long?> Seed(string description) =>
        Parsed("--seed", "N", description, "a whole number", text =>
            long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : (long?)null
        );

    public static Option<string?> Choice(string name, string description, params string[] choices) =>
        Parsed(name, string.Join('|', choices), description, $"one of {string.Join(", ", choices)}", text =>
            Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
        );

    public static void AddAll(this Command command, params Option[] options)
    {
        foreach (var option in options)
            command.Add(option);
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Tolerance.IsAmount(Math.Abs(number))
            ? number
            : null;

    private static Option<T> Parsed<T>(
        string name,
        string placeholder,
        string description,
        string rule,
        Func<string, T> parse
    ) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result =>
            {
                var value = parse(result.Tokens[0].Value);
                if (value is null)
                    result.AddError($"{name} is {Words.Quote(result.Tokens[0].Value)}, but must be {rule}");
                return value;
            },
        };
}
