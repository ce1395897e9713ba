using System.Text;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using SecurityGames.Props;

namespace SecurityGames.Tests;

/// <summary>A file gives the game that was written into it, or says why it does not.</summary>
[Seeded(cases: 60)]
public class FormatsKeepTheGame : Scratch
{
    private static readonly string[] Names =
    [
        "mill",
        "Café du Port",
        "7",
        "007",
        "1",
        "2",
        "0",
        "#3 Gate",
        "a,b",
        "x;y",
        "R&D <lab>",
        "u",
        "v",
        "graph",
        "node",
        "source",
        "-5",
        "港",
        "O'Hare",
        "n1",
        "Total Refinery",
    ];

    private static readonly string[] Splinters =
    [
        "\"",
        "[",
        "]",
        "{",
        "}",
        "<",
        ">",
        "\n",
        "\0",
        "*",
        "--",
        "/*",
        "#",
        "\\",
        "-1",
        "1e999",
        "NaN",
        "99999999999",
        " ",
        ",",
        "&",
        "\u00e9",
    ];

    [Property]
    public Property Each_format_reads_back() => Prop.ForAll(Games(numbered: false), game =>
        {
            GameFile.Write(game, At("targets")).OrThrow();
            Assert.All(NetworkFormats.Networks, format =>
                Same(game, GameFile.Read(At("targets"), Write("network", format.Value(game)), game.Budget))
            );
            Assert.All(NetworkFormats.Whole, format =>
                Same(game, GameFile.Read(Write("whole", format.Value(game)), null, game.Budget))
            );
        });

    [Property]
    public Property No_format_is_silently_read_as_another_network() => Prop.ForAll(Games(numbered: true), game =>
        {
            GameFile.Write(game, At("targets")).OrThrow();
            var warned = false;
            var options = new ReadOptions
            {
                EdgeWeight = 1,
                Warn = warning => warned |= !warning.Contains("--edge-weight", StringComparison.Ordinal),
            };
            Assert.All(NetworkFormats.Numbered, format =>
            {
                var file = Write("network", format.Value.Write(game));
                Check(() => GameFile.Read(At("targets"), file, game.Budget, options), format.Value.IsRead);
                Check(() => GameFile.ReadNetwork(file, options with { RedrawsWeights = true }), format.Value.IsRead);
            });

            void Check(Func<LanguageExt.Fin<Game>> read, bool isRead)
            {
                warned = false;
                var result = read();
                if (isRead && game.Count > 2)
                    Assert.Equal(Spelled(game, withWeights: false), Spelled(result.OrThrow(), withWeights: false));
                else if (result.IsFail)
                    Assert.DoesNotContain("\n", ErrorOf(result), StringComparison.Ordinal);
                else
                    Assert.True(
                        warned || Spelled(game, withWeights: false) == Spelled(result.OrThrow(), withWeights: false),
                        File.ReadAllText(At("network"))
                    );
            }
        });

    [Property]
    public Property A_damaged_file_gives_a_valid_game_or_errors_that_name_it() =>
        Prop.ForAll(Games(numbered: true), Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), (game, seed) =>
        {
            var random = new Random(seed);
            GameFile.Write(game, At("targets")).OrThrow();
            var files = NetworkFormats
                .Networks.Values.Select(write => write(game))
                .Concat(NetworkFormats.Numbered.Values.Select(format => Encoding.UTF8.GetBytes(format.Write(game))));
            Assert.All(files, bytes =>
            {
                var file = Write("damaged", Damaged(bytes, random));
                var options = new ReadOptions { EdgeWeight = 1 };
                LanguageExt.Fin<Game>[] results =
                [
                    GameFile.Read(At("targets"), file, 1, options),
                    GameFile.ReadNetwork(file, options),
                    GameFile.Read(file, null, 1, options),
                ];
                foreach (var result in results)
                {
                    if (result.IsFail)
                        Assert.Contains("damaged", ErrorOf(result), StringComparison.Ordinal);
                    else
                        Assert.All(result.OrThrow().Edges, edge => Assert.InRange(edge.Weight, 0, double.MaxValue));
                }
            });
        });

    private static void Same(Game written, LanguageExt.Fin<Game> read) =>
        Assert.True(
            read.Exists(written.Equals),
            $"{Spelled(written)} came back as {read.Match(game => Spelled(game), error => error.Message)}"
        );

    private static byte[] Damaged(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var start = random.Next(bytes.Length + 1);
            var end = Math.Min(bytes.Length, start + random.Next(12));
            bytes = random.Next(5) switch
            {
                0 => bytes[..start],
                1 => [.. bytes[..start], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[start..]],
                3 => [.. bytes[..start], (byte)random.Next(256), .. bytes[end..]],
                _ =>
                [
                    .. bytes[..start],
                    .. Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]),
                    .. bytes[start..],
                ],
            };
        }
        return bytes;
    }

    /// <summary>Games with at least one edge, whose weights are in hundredths.</summary>
    private static Arbitrary<Game> Games(bool numbered)
    {
        var games =
            from count in Gen.Choose(2, 9)
            from names in Gen.Shuffle(Names)
            from amounts in Gen.Choose(1, 40).ArrayOf(2 * count)
            from weights in Gen.OneOf(Gen.Constant(0), Gen.Choose(1, 100), Gen.Elements(0, 100)).ArrayOf(count * count)
            let ids = numbered ? [.. Enumerable.Range(1, count).Select(number => Words.Of(number))] : names[..count]
            let edges = from u in Enumerable.Range(0, count)
            from v in Enumerable.Range(0, u)
            where weights[(u * count) + v] > 0
            select new Edge(ids[u], ids[v], weights[(u * count) + v] / 100.0)
            where edges.Any()
            select Prelude.Game(
                1,
                ids.Select((id, u) => new Target(id, amounts[u] / 4.0, amounts[count + u] / 2.0)),
                edges
            );
        return games.ToArbitrary();
    }
}
