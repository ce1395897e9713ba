namespace SecurityGames.Tests;

/// <summary>The path 1 — 2 — 3, in each format.</summary>
public class NetworkTests : Scratch
{
    private const string Numbered = "id,value,threshold\n1,1,1\n2,1,1\n3,1,1\n";
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("source,target,weight\n1,2,0.5\n2,3,0.25\n")]
    [InlineData("Links of the port\n\nWeight;To;From\n0,5;2;1\n25%;3;2\n")]
    [InlineData(
        "# Directed graph, with \"quotes\n# FromNodeId\tToNodeId\n1\t2\t0.5\n2  1 0.5\n\n# between\n"
            + " 3 \t2 0.25 # after\n"
    )]
    [InlineData("1,2,0.5\n2,3,0.25\n")]
    [InlineData("1 2 0,5\n2 3 0,25\n")]
    [InlineData("1 2 {'weight': 0.5}\n2 3 {'colour': 'red, or not', 'weight': np.float64(0.25)}\n")]
    [InlineData("Source,Target,Type,Id,Label,timeset,Weight\n1,2,Undirected,0,,,0.5\n2,3,Undirected,1,,,0.25\n")]
    [InlineData("%%MatrixMarket matrix coordinate real symmetric\n% note\n3 3 2\n2 1 5e-1\n3 2 0.25\n")]
    [InlineData("%%MatrixMarket matrix array real symmetric\n3 3\n0\n0.5\n0\n0\n0.25\n0\n")]
    [InlineData(
        """
            <?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="d1" for="node" attr.name="weight"/>
            <key id="d0" for="edge" attr.name="weight"><default>0.25</default></key>
            <graph><node id="1"><data key="d1">9</data></node>
            <edge source="1" target="2"><data key="d0">0.5</data></edge><edge source="3" target="2"/></graph></graphml>
            """
    )]
    public void Each_weighted_form_gives_the_path(string text)
    {
        Assert.Equal([new("1", "2", 0.5), new("2", "3", 0.25)], Read(text).OrThrow().Edges);
        Assert.Equal(2, GameFile.ReadNetwork(At("edges")).OrThrow().EdgeCount);
    }

    [Theory]
    [InlineData("1 2\n2 3\n3 2\n")]
    [InlineData("u,v\n1,2\n2,3\n")]
    [InlineData("1 2 {}\n2 3 {}\n")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n")]
    [InlineData("<graphml><graph><edge source='1' target='2'/><edge source='2' target='3'/></graph></graphml>")]
    public void Without_weights_the_option_is_needed(string text)
    {
        Assert.Contains("--edge-weight", ErrorOf(Read(text)), StringComparison.Ordinal);
        Assert.Equal([new("1", "2", 0.3), new("2", "3", 0.3)], Read(text, weight: 0.3).OrThrow().Edges);
    }

    [Theory]
    [InlineData("1 2 0.5\n2 3 1\n2 1 0.6\n", "edges:3: the edge '2' — '1' has weight 0.6 here but 0.5 on line 1")]
    [InlineData("1 2 0.5\n2 33 1\n", "edges:2: '33' is no target; the nearest id is '3'")]
    [InlineData("1 2 -0.5\n", "edges:1: the weight is '-0.5'")]
    [InlineData("1,2,0,5\n", "edges:1: the row has 4 cells")]
    [InlineData("", "empty")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n", "declares 2 entries but has 1")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n999999999 999999999 1\n", "more than 20,000,000 nodes")]
    [InlineData(
        "<!DOCTYPE graphml [<!ENTITY one '1'>]><graphml><edge source='&one;' target='2'/></graphml>",
        "undeclared entity 'one'"
    )]
    public void Faults_are_named(string text, string expected) =>
        Assert.Contains(expected, ErrorOf(Read(text, weight: 1)), StringComparison.Ordinal);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains(
            "levels of nesting",
            ErrorOf(Read("<graphml>" + string.Concat(Enumerable.Repeat("<graph>", 100_000)))),
            StringComparison.Ordinal
        );

    [Fact]
    public void Self_loops_are_counted_and_heavy_weights_flagged()
    {
        Assert.Equal([new("1", "2", 1.5)], Read("1 1 1\n1 2 1.5\n3 3 1\n").OrThrow().Edges);
        Assert.Collection(
            warnings,
            first => Assert.EndsWith("dropped 2 self-loops", first, StringComparison.Ordinal),
            second => Assert.Contains(":2: a weight of 1.5", second, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Matrix_rows_stand_for_ids_from_zero_when_the_targets_are_so_named() =>
        Assert.Equal(
            [new("1", "0", 0.5)],
            Read(
                    "%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 0.5\n",
                    "id,value,threshold\n2,1,1\n1,1,1\n0,1,1\n"
                )
                .OrThrow()
                .Edges
        );

    [Theory]
    [InlineData("#1 Gate\tCafé du Port\t0.5\n")]
    [InlineData("from,to,w\n#1 Gate,Cafe\u0301\u00A0du Port,0.5\n")]
    public void Awkward_ids_still_match(string text) =>
        Assert.Equal(
            [new("#1 Gate", "Café du Port", 0.5)],
            Read(text, "id,value,threshold\n#1 Gate,1,1\nCafé du Port,1,1\n").OrThrow().Edges
        );

    private LanguageExt.Fin<Game> Read(string edges, string targets = Numbered, double? weight = null) =>
        GameFile.Read(
            Write("targets", targets),
            Write("edges", edges),
            1,
            new() { EdgeWeight = weight, Warn = warnings.Add }
        );
}
