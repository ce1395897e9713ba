using System.Globalization;

namespace SecurityGames;

/// <summary>A column that a table should have, and how to recognise it.</summary>
/// <param name="Option">The flag that names it, if there is one.</param>
/// <param name="Chosen">The header or number that the user gave, if any.</param>
/// <param name="Names">Its own name, then the usual synonyms.</param>
internal sealed record Column(string? Option, string? Chosen, string[] Names)
{
    private const int MostListed = 5;

    public string Name => Names[0];

    /// <summary>The position that the user gave by number.</summary>
    public int? Position =>
        int.TryParse(Chosen, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
            ? number - 1
            : null;

    /// <summary>Whether the user gave its header, and not its number.</summary>
    public bool IsChosenByName => Chosen is not null && Position is null;

    /// <summary>Whether some cell of a header could be this column.</summary>
    public bool IsAmong(params string[] header) => Candidates(header).Length > 0;

    /// <summary>The cells of a header that could be this column. Its own name beats any synonym.</summary>
    public int[] Candidates(string[] header)
    {
        if (Chosen is not null)
            return CandidatesFor(Chosen, header);
        var own = Matching(header, [Name]);
        return own.Length > 0 ? own : Matching(header, Names);
    }

    /// <summary>The column's position in a header, or −1.</summary>
    public int Find(string[] header, string file, int line)
    {
        var candidates = Candidates(header);
        if (candidates.Length <= 1)
            return candidates.FirstOrDefault(-1);
        var listed = candidates.Take(MostListed).Select(i => $"column {i + 1} ({Words.Quote(header[i])})");
        var remedy = Option is null ? "rename one" : $"choose one with {Option}";
        throw Failure.Input($"the {Name} could be {string.Join(" or ", listed)}; {remedy}", file, line);
    }

    // What the user typed is first a header as it stands, then a number, and last a header spelled loosely.
    private int[] CandidatesFor(string chosen, string[] header)
    {
        var typed = chosen.Trim();
        var exact = Arrays.IndicesWhere(header.Length, i =>
            header[i].Equals(typed, StringComparison.OrdinalIgnoreCase)
        );
        if (exact.Length > 0)
            return exact;
        if (Position is { } position)
            return position < header.Length ? [position] : [];
        return Matching(header, [Key(chosen)]);
    }

    private static int[] Matching(string[] header, string[] keys)
    {
        var found = Array.ConvertAll(header, Key);
        return Arrays.IndicesWhere(found.Length, i => found[i].Length > 0 && keys.Contains(found[i]));
    }

    // Case, punctuation and a unit in brackets do not matter: "Value (€m)" is the value.
    private static string Key(string header)
    {
        var beforeUnit = header.TakeWhile(c => c is not ('(' or '['));
        return string.Concat(beforeUnit.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));
    }
}
