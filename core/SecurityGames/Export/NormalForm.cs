using System.Numerics;

namespace SecurityGames;

/// <summary>The game as a payoff table in Gambit's format: the defender picks a maximal defendable set, and the attacker a target.</summary>
internal static class NormalForm
{
    private const int MostTargets = 16;

    public static void Write(TextWriter writer, Game game)
    {
        Limits.Require(
            game.Count,
            MostTargets,
            "targets for a normal form, whose size doubles with each (.lp and .mps have no such limit)"
        );
        var sets = MaximalSets(game);
        writer.WriteLine("NFG 1 R \"Security game\" { \"Defender\" \"Attacker\" }");
        writer.WriteLine(
            $"{{ {Labels(sets.Select(set => $"{{{string.Join(", ", Members(game, set).Select(u => game.Ids[u]))}}}"))}\n  {Labels(game.Ids)} }}\n\"\"\n"
        );

        // The first player's choice varies fastest.
        for (var u = 0; u < game.Count; u++)
        {
            var loss = Rational.Of(game.Values[u]);
            writer.WriteLine(
                string.Join(
                    ' ',
                    sets.Select(set => (set & (1 << u)) != 0 ? "0 0" : FormattableString.Invariant($"{-loss} {loss}"))
                )
            );
        }
    }

    private static int[] MaximalSets(Game game)
    {
        using var defender = new Defender(game, OrToolsEngine.Instance, precise: true, CancellationToken.None);
        var defendable = new bool[1 << game.Count];
        for (var set = 0; set < defendable.Length; set++)
        {
            defendable[set] =
                set == 0
                || (
                    defendable[set ^ (1 << BitOperations.Log2((uint)set))]
                    && defender.Defend(TargetSet.Of(game.Count, Members(game, set))) is not null
                );
        }
        return Arrays.IndicesWhere(defendable.Length, set =>
            defendable[set] && Members(game, ~set).All(u => !defendable[set | (1 << u)])
        );
    }

    private static int[] Members(Game game, int set) => Arrays.IndicesWhere(game.Count, u => (set & (1 << u)) != 0);

    // Gambit has an escape for a quotation mark but none for a backslash, which could therefore swallow the closing mark.
    private static string Labels(IEnumerable<string> names) =>
        $"{{ {string.Join(' ', names.Select(name => $"\"{TerminalText.Safe(name).Replace('\\', '/').Replace("\"", "\\\"", StringComparison.Ordinal)}\""))} }}";
}
