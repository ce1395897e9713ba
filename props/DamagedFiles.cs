// A damaged file gives a value or an error that names the file, and never an exception. A case is non-trivial when
// the file is refused.

using System.Text;

namespace SecurityGames.Props;

[Seeded(cases: 500)]
public class DamagedFiles(ScratchFolder folder) : IClassFixture<ScratchFolder>
{
    private const string SoundTargets = "id,value,threshold\nt1,1,1\nt2,1,1\nt3,1,1\n";

    private static readonly string[] Tables =
    [
        "Title\nid;value;threshold\nt1;1.200,5;2\n\"t 2\";3;4\n",
        "id,value,threshold\nt1,1.5,2\nt2,3,4\n",
    ];

    private static readonly string[] Networks =
    [
        "source,target,weight\nt1,t2,0.5\nt2,t3,1\n",
        "# note\nt1 t2 {'weight': 0.5}\nt2 t3 {'weight': 1}\n",
        "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 1\n",
        "<graphml><key id='w' attr.name='weight'/><graph>"
            + "<edge source='t1' target='t2'><data key='w'>0.5</data></edge></graph></graphml>",
    ];

    private static readonly string[] Junk = ["", "9", "-1", "null", "1e999", "\0", "ÿ", "\r", "<", "&", "99999999999"];

    public sealed record DamagedTable(string Text);

    public sealed record DamagedNetwork(string Text);

    public sealed record DamagedPlan(string Text);

    public static Arbitrary<DamagedTable> DamagedTables() =>
        Damaged(Tables).Select(text => new DamagedTable(text)).ToArbitrary();

    public static Arbitrary<DamagedNetwork> DamagedNetworks() =>
        Damaged(Networks).Select(text => new DamagedNetwork(text)).ToArbitrary();

    public static Arbitrary<DamagedPlan> DamagedPlans()
    {
        GameSolver[] solvers = [PatchingSolver.Solve, RoundingSolver.Solve, CombSolver.Solve];
        var plans = solvers.Select(solver => TextOf(Solve(solver, RandomGames.Create(12))));
        return Damaged([.. plans]).Select(text => new DamagedPlan(text)).ToArbitrary();
    }

    [Property(Arbitrary = [typeof(DamagedFiles)])]
    public Property Targets(DamagedTable table) => NeverThrows(table.Text, path => GameFile.Read(path, null, 1));

    [Property(Arbitrary = [typeof(DamagedFiles)])]
    public Property A_network_beside_its_targets(DamagedNetwork network)
    {
        var targets = folder.PathOf("targets");
        if (!File.Exists(targets))
            File.WriteAllText(targets, SoundTargets);
        return NeverThrows(network.Text, edges => GameFile.Read(targets, edges, 1));
    }

    [Property(Arbitrary = [typeof(DamagedFiles)])]
    public Property A_network_alone(DamagedNetwork network) =>
        NeverThrows(network.Text, path => GameFile.ReadNetwork(path));

    [Property(Arbitrary = [typeof(DamagedFiles)])]
    public Property A_plan(DamagedPlan plan) => NeverThrows(plan.Text, path => PlanFile.Check(path));

    private Property NeverThrows<T>(string text, Func<string, LanguageExt.Fin<T>> read)
    {
        var path = folder.PathOf("damaged");
        File.WriteAllText(path, text, Encoding.Latin1);
        var result = read(path);
        var isReadOrNamed = result.Match(_ => true, error => error.ToString().Contains(path, StringComparison.Ordinal));
        return isReadOrNamed.NonTrivialWhen(result.IsFail).Collect(text.All(char.IsAscii) ? "ASCII" : "other bytes");
    }

    private static string TextOf(Plan plan)
    {
        using var scratch = new ScratchFolder();
        var path = scratch.PathOf("plan.json");
        PlanFile.Write(plan, path).ThrowIfFail();
        return File.ReadAllText(path);
    }

    private static Gen<string> Damaged(string[] originals)
    {
        var once = Gen.Elements(originals).SelectMany(Edited);
        var twice = once.SelectMany(Edited);
        var thrice = twice.SelectMany(Edited);
        return Gen.OneOf(once, twice, thrice);
    }

    /// <summary>The text with one stretch replaced. The longest stretch cuts off the rest of a short file.</summary>
    private static Gen<string> Edited(string text) =>
        from start in Gen.Choose(0, text.Length)
        from length in Gen.Elements(0, 1, 1, 2, 9, 999)
        from replacement in Gen.OneOf(AwkwardText.Piece, Gen.Elements(Junk))
        let removed = Math.Min(length, text.Length - start)
        select text.Remove(start, removed).Insert(start, replacement);
}
