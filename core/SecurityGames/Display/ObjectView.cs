using System.Reflection;
using System.Runtime.CompilerServices;

namespace SecurityGames;

/// <summary>
/// Targets, edges, tuples and anonymous objects as the rows of a table, and any other value as a cell.
/// </summary>
internal static class ObjectView
{
    public const int MostRows = 60;

    public static bool IsRow(object? item) => item is Target or Edge or ITuple || IsAnonymous(item);

    public static bool IsAnonymous(object? item) =>
        item is not null && item.GetType().Name.Contains("AnonymousType", StringComparison.Ordinal);

    public static Block.Grid Grid(IEnumerable<object?> rows)
    {
        var shown = rows.Take(MostRows).Select(Fields).ToList();
        var columns = shown.FirstOrDefault([]).Select(field => field.Name);
        var cells = shown.Select(fields => Array.ConvertAll(fields, field => Cell(field.Value)));
        return new([.. columns], [.. cells], rows.Count() - shown.Count);
    }

    public static string Cell(object? item) =>
        item switch
        {
            bool truth => truth ? "yes" : "no",
            Array array => array.Cast<object?>().ToArray().Freeze().ToString(),
            ITuple tuple => $"({string.Join(", ", Fields(tuple).Select(field => Cell(field.Value)))})",
            _ => Words.Of(item),
        };

    private static (string Name, object? Value)[] Fields(object? row)
    {
        if (row is ITuple tuple)
            return Arrays.Of(tuple.Length, i => ("", tuple[i]));
        if (row is Target target)
            return [("id", target.Id), ("value", target.Value), ("threshold", target.Threshold)];
        var properties = row!.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
        return [.. properties.Select(property => (Header(property.Name), property.GetValue(row)))];
    }

    /// <summary>LowerBound becomes "lower bound"; a name such as OPT_f or R stays as it is.</summary>
    private static string Header(string name)
    {
        return string.Concat(name.Select(Spelled));

        string Spelled(char letter, int i)
        {
            var startsWord = char.IsUpper(letter) && i + 1 < name.Length && char.IsLower(name[i + 1]);
            if (!startsWord)
                return letter.ToString();
            var space = i > 0 ? " " : "";
            return space + char.ToLowerInvariant(letter);
        }
    }
}
