using System.Numerics;

namespace SecurityGames;

/// <summary>
/// The game as a payoff table in Gambit's format: the defender picks a maximal defendable set, and the attacker a
/// target.
/// </summary>
internal static class NormalForm
{
    private const int MostTargets = 16;

    public static void Write(TextWriter writer, Game game)
    {
        const string What = "targets for a normal form, whose size doubles with each (.lp and .mps have no such limit)";
        Limits.Require(game.Count, MostTargets, What);
        var sets = MaximalSets(game);
        var defences = Labels(sets.Select(set => NameOf(game, set)));
        writer.WriteLine("NFG 1 R \"Security game\" { \"Defender\" \"Attacker\" }");
        writer.WriteLine($"{{ {defences}\n  {Labels(game.Ids)} }}\n\"\"\n");

        // The first player's choice varies fastest.
        for (var u = 0; u < game.Count; u++)
        {
            var loss = Rational.Of(game.Values[u]);
            var undefended = FormattableString.Invariant($"{-loss} {loss}");
            var payoffs = sets.Select(set => Holds(set, u) ? "0 0" : undefended);
            writer.WriteLine(string.Join(' ', payoffs));
        }
    }

    /// <summary>
    /// The defendable sets to which no target can be added, each as a bit for every target.
    /// <list type="number">
    /// <item>Go through the sets in numerical order, so that each comes after its subsets.</item>
    /// <item>Test a set only if it is defendable without its last target.</item>
    /// <item>Keep those that no single further target leaves defendable.</item>
    /// </list>
    /// </summary>
    private static int[] MaximalSets(Game game)
    {
        using var defender = new Defender(
            game.Posts.Rest,
            OrToolsEngine.Instance,
            precise: true,
            CancellationToken.None
        );
        var defendable = new bool[1 << game.Count];
        defendable[0] = true;
        for (var set = 1; set < defendable.Length; set++)
        {
            var withoutLast = set ^ (1 << BitOperations.Log2((uint)set));
            if (defendable[withoutLast])
                defendable[set] = defender.Defend(TargetSet.Of(game.Count, Members(game, set))) is not null;
        }
        return Arrays.IndicesWhere(defendable.Length, set => defendable[set] && !CanGrow(set));

        bool CanGrow(int set) => Members(game, ~set).Any(u => defendable[set | (1 << u)]);
    }

    private static bool Holds(int set, int u) => (set & (1 << u)) != 0;

    private static int[] Members(Game game, int set) => Arrays.IndicesWhere(game.Count, u => Holds(set, u));

    private static string NameOf(Game game, int set) =>
        "{" + string.Join(", ", Members(game, set).Select(u => game.Ids[u])) + "}";

    private static string Labels(IEnumerable<string> names) => $"{{ {string.Join(' ', names.Select(Quoted))} }}";

    // Gambit has an escape for a quotation mark but none for a backslash, which could therefore swallow the closing
    // mark.
    private static string Quoted(string name)
    {
        var escaped = SafeText.Of(name).Replace('\\', '/').Replace("\"", "\\\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
