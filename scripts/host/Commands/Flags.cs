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

    public static NumberOption<double> Amount(string name, string placeholder, string description) =>
        new(
            Parsed<object?>(
                name,
                placeholder,
                description,
                "a number that is not negative, written like 1234.5",
                text => Number(text) is double amount and >= 0 ? amount : null
            )
        );

    public static NumberOption<double> Signed(string name, string placeholder, string description) =>
        new(Parsed(name, placeholder, description, "a number, written like -1234.5", Number));

    public static NumberOption<int> Count(string name, string placeholder, string description, int least = 1) =>
        new(
            Parsed<object?>(name, placeholder, description, $"a whole number of at least {least}", text =>
                int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least ? number : null
            )
        );

    public static NumberOption<long> Seed(string description) =>
        new(
            Parsed<object?>("--seed", "N", description, "a whole number", text =>
                long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null
            )
        );

    public static Option<string?> Choice(string name, string description, params string[] choices) =>
        Parsed(name, string.Join('|', choices), description, $"one of {string.Join(", ", choices)}", text =>
            Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
        );

    public static T? GetValue<T>(this ParseResult parsed, NumberOption<T> option)
        where T : struct => parsed.GetValue(option.Boxed) is T number ? number : null;

    public static void AddAll(this Command command, params Option[] options)
    {
        foreach (var option in options)
            command.Add(option);
    }

    private static object? Number(string text) =>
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
