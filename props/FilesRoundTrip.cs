// Writing a game or a plan and reading it back gives the same value, whatever its ids. A damaged file gives a game or
// an error that names it, and never an exception.

using FsCheck;
using FsCheck.Fluent;

namespace SecurityGames.Props;

public class FilesRoundTrip(ITestOutputHelper output) : Claim(output)
{
    private static readonly Gen<string> Piece = Gen.Elements(
        "a",
        "7",
        "0",
        " ",
        ",",
        ";",
        "\"",
        "'",
        "=",
        "-",
        "@",
        "#",
        "%",
        "é",
        "漢",
        "\t",
        "\n",
        "NA",
        "id",
        "source",
        "target",
        ".",
        "|",
        "\\",
        "{"
    );

    private static readonly Gen<Game> AwkwardGames =
        from game in Games().Generator
        from pieces in Gen.Choose(1, 4).SelectMany(length => Piece.ArrayOf(length)).ArrayOf(game.Targets.Count)
        from scale in Gen.Elements(1, 1.001, 1e-7 / 3, 1e21)
        let ids = game.Ids.Zip(pieces, (id, parts) => (Old: id, New: string.Concat(parts))).ToDictionary()
        where ids.Values.Distinct().Count() == ids.Count && !ids.Values.Any(string.IsNullOrWhiteSpace)
        select GameValidation.Build(
            game.Budget,
            [.. game.Targets.Select(u => new Target(ids[u.Id], u.Value * scale, u.Threshold))],
            game.Edges.Select(edge => new Edge(ids[edge.Source], ids[edge.Target], edge.Weight))
        );

    private static readonly string[] Networks =
    [
        "source,target,weight\nt1,t2,0.5\nt2,t3,1\n",
        "# note\nt1 t2 {'weight': 0.5}\nt2 t3 {'weight': 1}\n",
        "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 1\n",
        "<graphml><key id='w' attr.name='weight'/><graph><edge source='t1' target='t2'><data key='w'>0.5</data></edge></graph></graphml>",
    ];

    [Fact]
    public void A_game_comes_back() =>
        InFolder(at =>
            ForAll(
                AwkwardGames.ToArbitrary(),
                game =>
                    GameFile
                        .Write(game, at("t"), at("e"))
                        .Bind(_ => GameFile.Read(at("t"), at("e"), game.Budget))
                        .OrThrow()
                        .Equals(game),
                game => game.EdgeCount > 0
            )
        );

    [Fact]
    public void A_plan_comes_back_and_passes_its_check() =>
        InFolder(at =>
            ForAll(
                AwkwardGames.ToArbitrary(),
                game =>
                    (
                        game.IsIsolated
                            ? [ExactSolver.Solve, RoundingSolver.Solve, RoundingSolver.SolveBestMix, CombSolver.Solve]
                            : new GameSolver[] { ExactSolver.Solve }
                    )
                        .Select(solver => Solve(solver, game))
                        .All(plan =>
                            PlanFile.Write(plan, at("p.json")).Bind(_ => PlanFile.Read(at("p.json"))).OrThrow() == plan
                            && PlanFile
                                .Check(at("p.json"))
                                .OrThrow()
                                .Findings.All(finding => finding.Outcome == CheckOutcome.Verified)
                        ),
                HasLoss,
                cases: 100
            )
        );

    [Fact]
    public void Damaged_targets_never_throw() =>
        InFolder(at =>
            Survives(
                at("t"),
                ["Title\nid;value;threshold\nt1;1.200,5;2\n\"t 2\";3;4\n", "id,value,threshold\nt1,1.5,2\nt2,3,4\n"],
                path => GameFile.Read(path, null, 1)
            )
        );

    [Fact]
    public void Damaged_networks_never_throw() =>
        InFolder(at =>
        {
            File.WriteAllText(at("t"), "id,value,threshold\nt1,1,1\nt2,1,1\nt3,1,1\n");
            Survives(at("e"), Networks, path => GameFile.Read(at("t"), path, 1));
            Survives(at("e"), Networks, path => GameFile.ReadNetwork(path));
        });

    [Fact]
    public void Damaged_plans_never_throw() =>
        InFolder(at =>
            Survives(
                at("p.json"),
                [
                    .. new GameSolver[] { PatchingSolver.Solve, RoundingSolver.Solve, CombSolver.Solve }.Select(
                        solver =>
                            PlanFile
                                .Write(Solve(solver, RandomGames.Create(12)), at("p.json"))
                                .Map(_ => File.ReadAllText(at("p.json")))
                                .OrThrow()
                    ),
                ],
                path => PlanFile.Check(path)
            )
        );

    private static void InFolder(Action<Func<string, string>> test)
    {
        var folder = Directory.CreateTempSubdirectory("secgames-props");
        try
        {
            test(name => Path.Combine(folder.FullName, name));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private void Survives<T>(string path, string[] originals, Func<string, LanguageExt.Fin<T>> read) =>
        ForAll(
            (
                from original in Gen.Elements(originals)
                from edits in Gen.Choose(1, 3)
                from damaged in Enumerable
                    .Range(0, edits)
                    .Aggregate(Gen.Constant(original), (text, _) => text.SelectMany(Damaged))
                select damaged
            ).ToArbitrary(),
            text =>
            {
                File.WriteAllText(path, text, System.Text.Encoding.Latin1);
                return read(path).Match(_ => true, error => error.ToString().Contains(path, StringComparison.Ordinal));
            },
            _ => read(path).IsFail,
            cases: 1500
        );

    private static Gen<string> Damaged(string text) =>
        from start in Gen.Choose(0, text.Length)
        from length in Gen.Elements(0, 1, 1, 2, 9, 999)
        from insert in Gen.OneOf(
            Piece,
            Gen.Elements("", "9", "-1", "null", "1e999", "\0", "\u00FF", "\r", "<", "&", "99999999999")
        )
        select text.Remove(start, Math.Min(length, text.Length - start)).Insert(start, insert);
}
