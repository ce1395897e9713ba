namespace SecurityGames.Tests;

/// <summary>The corners of each format, and what is assumed of a list without a header.</summary>
public class GraphFormatTests : Scratch
{
    private const string Sites = "id,value,threshold\na,1,1\nb,1,1\nc,1,1\n1,1,1\n2,1,1\n3,1,1\n";
    private readonly List<string> warnings = [];

    // Edges without a weight take 0.9.
    [Theory]
    [InlineData(
        "/* port */ strict digraph \"P\" { rankdir=LR; edge [weight=.5]; a:n -> b -> c // end\n}",
        "a b 0.5, b c 0.5"
    )]
    [InlineData(
        "graph { subgraph s { edge [weight=0.2] a -- b } c -- {a; \"b\" + \"\"} [color=red] }",
        "a b 0.2, a c 0.9, b c 0.9"
    )]
    [InlineData("graph { n0 [label=<a>]; n1 [label=\"b\"]; n0--n1 }", "a b 0.9")]
    [InlineData(
        "Creator \"x\"\ngraph\n[ # note\nedge [ source 7 target 8 weight 5.0E-1 ] node [ id 7 label \"&#97;\" "
            + "graphics [ x 1 ] ] node [ id 8 label \"b\" ] ]",
        "a b 0.5"
    )]
    [InlineData(
        "*Network port\n*Vertices 3\n*Arcslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n2\n2\n",
        "1 2 0.9, 1 3 0.9"
    )]
    [InlineData("*vertices 3\n1 a\n2 b\n3 c\n*matrix\n0 0.5 0\n0.5 0 1\n0 1 0\n", "a b 0.5, b c 1")]
    [InlineData("""{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1,"value":7}]}""", "a b 0.9")]
    [InlineData(
        """{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"c"}}],"""
            + """ "edges":[{"data":{"source":"a","target":"c","weight":0.1}}]}}""",
        "a c 0.1"
    )]
    [InlineData(
        "<graphml><node id='n0'><data key='g'><S><NodeLabel>a</NodeLabel></S></data></node><node id='n1'><data>"
            + "<NodeLabel>b</NodeLabel></data></node><edge source='n0' target='n1'/></graphml>",
        "a b 0.9"
    )]
    [InlineData("Shares\n\nsite,c,a,b\na,,1,0.5\nb,0.25,,1\nc,-,,\n", "a b 0.5, b c 0.25")]
    [InlineData(
        ",a,b,Total\na,0,0.5,0.5\nb,0.5,0,0.5\nTotal,0.5,0.5,1\n",
        "a b 0.5",
        "left out the row and the column"
    )]
    [InlineData("a,b,c\n0,0.5,0\n0.5,0,1\n0,1,0\n", "a b 0.5, b c 1")]
    [InlineData("a 0 0.5 0\nb 0.5 0 1\nc 0 1 0\n", "a b 0.5, b c 1")]
    [InlineData("0 0.5 0\n0.5 0 1\n0 1 0\n", "1 2 0.5, 2 3 1", "read as a matrix")]
    [InlineData("1 2 1\n2 3 1\n3 1 1\n", "1 2 1, 1 3 1, 2 3 1")]
    [InlineData("1.000000000000000000e+00 2.000000000000000000e+00 5.000000000000000000e-01\n", "1 2 0.5")]
    [InlineData("3 2\n1 2\n1 3\n", "1 2 0.9, 1 3 0.9", "--edge-header no")]
    [InlineData("3 2\n1,2,0.5\n1,3,0.5\n", "1 2 0.5, 1 3 0.5", "--edge-header no")]
    [InlineData("left,right,weight\na,b,0.5\n", "a b 0.5", "taken for a header")]
    [InlineData("# a note\na b\n#a c\nb c\n", "a b 0.9, b c 0.9")]
    public void It_reads_the_same_with_targets_and_without(string text, string edges, string warning = "")
    {
        Assert.Equal(edges, Spelled(Read(text).OrThrow()));
        Assert.Equal(edges, Spelled(ReadAlone(text).OrThrow()));
        Assert.Contains(warning, string.Join('\n', warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("source,target\n#7,a\na,b\n", "#7 a 0.9, a b 0.9", "taken for an edge")]
    [InlineData("#7 a\nb #7\n", "#7 a 0.9, #7 b 0.9")]
    [InlineData("#nodes 3\n#Edges: 2\n1 3\n2 3\n", "1 3 0.9, 2 3 0.9")]
    [InlineData("a\tb\nOld Mill\tb\n", "Old Mill b 0.9, a b 0.9")]
    [InlineData("u v\nv w\n", "u v 0.9, v w 0.9", "--edge-header yes")]
    [InlineData("mill dam\npier yard\n", "dam mill 0.9, pier yard 0.9", "--edge-header yes")]
    public void Without_targets_a_doubtful_line_is_settled_by_the_others(string text, string edges, string warning = "")
    {
        Assert.Equal(edges, Spelled(ReadAlone(text).OrThrow()));
        Assert.Contains(warning, string.Join('\n', warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("3 2\n1 2\n1 3\n", false, "1 2 0.9, 1 3 0.9, 2 3 0.9")]
    [InlineData("3 9\n1 2\n1 3\n", true, "1 2 0.9, 1 3 0.9")]
    [InlineData("mill dam\npier yard\n", true, "pier yard 0.9")]
    [InlineData("from,to\na,b\n", false, "a b 0.9, from to 0.9")]
    public void The_option_settles_the_first_line(string text, bool isHeader, string edges)
    {
        Assert.Equal(edges, Spelled(ReadAlone(text, new() { EdgeHeader = isHeader }).OrThrow()));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("graph { a -- b [cost=0.5] }")]
    [InlineData("a b {'cost': 0.5}\n")]
    [InlineData(
        "<graphml><key id='k' for='edge' attr.name='cost'/><edge source='a' target='b'><data key='k'>0.5</data>"
            + "</edge></graphml>"
    )]
    public void A_misspelt_weight_is_an_error(string text)
    {
        Assert.Equal("a b 0.5", Spelled(Read(text, new() { WeightColumn = "cost" }).OrThrow()));
        Assert.Matches("'cots'.*they have 'cost'", ErrorOf(Read(text, new() { WeightColumn = "cots" })));
    }

    [Fact]
    public void An_option_that_a_format_has_no_use_for_is_flagged()
    {
        Read(
                "graph { a -- b }",
                new()
                {
                    SourceColumn = "1",
                    EdgeSheet = "links",
                    Sheet = "sites",
                }
            )
            .OrThrow();
        Assert.Matches(
            "(?s)--sheet is unused.*--edge-sheet is unused.*--source-column is unused",
            string.Join('\n', warnings)
        );
    }

    [Fact]
    public void Ids_and_labels_that_pick_different_targets_are_flagged()
    {
        const string Text = "graph { a [label=b]; b [label=c]; a -- b }";
        Assert.Equal("a b 0.9", Spelled(Read(Text).OrThrow()));
        Assert.Contains(
            "is 'a' by its id but 'b' by its attribute 'label'",
            Assert.Single(warnings),
            StringComparison.Ordinal
        );
        Assert.Equal("b c 0.9", Spelled(Read(Text, new() { NodeName = "label" }).OrThrow()));
    }

    [Theory]
    [InlineData("graph {\na -- \"b\n}", "edges:2: the quotation that opens here is not closed")]
    [InlineData("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "edges:3: no node has the id '2'")]
    [InlineData("*Vertices 2\n*Edges\n1 3\n", "edges:3: there is no vertex 3")]
    [InlineData("*Vertices 999999999\n", "more than 20,000,000 nodes")]
    [InlineData("{\"type\": \"FeatureCollection\"}", "GeoJSON")]
    [InlineData(",a,b\na,0,#N/A\nb,1,0\n", "edges:2: the entry in column 3 is the spreadsheet error #N/A")]
    [InlineData(",a,b\nc,0,1\nb,1,0\n", "its rows and its columns have different labels")]
    [InlineData("4\n5\n1 2\n2 3\n", "edges:2: this line counts 5 edges, but 2 follow")]
    [InlineData("# a\nb 0.5\nc 0.25\n# b\nc 0.5\n", "LGL")]
    [InlineData("a 2\nb {}\nc {}\nb 0\nc 0\n", "an adjacency list")]
    [InlineData("graph TD\n a --> b\n", "Mermaid")]
    [InlineData("dl n=3\nformat=edgelist1\ndata:\n1 2\n", "UCINET")]
    public void A_fault_gets_one_error(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(ErrorOf(Read(text)).Split('\n')), StringComparison.Ordinal);

    [Theory]
    [InlineData("graph { ", "{", "levels of nesting")]
    [InlineData("graph [ ", "x [ ", "levels of nesting")]
    [InlineData("{\"nodes\": [{\"a\":", "[", "levels of nesting")]
    [InlineData("<gexf>", "<nodes>", "levels of nesting")]
    [InlineData("graph { \"", "a long name \n", "is not closed")]
    public void Limits_hold(string start, string repeated, string expected) =>
        Assert.Contains(
            expected,
            ErrorOf(Read(start + string.Concat(Enumerable.Repeat(repeated, 100_000)))),
            StringComparison.Ordinal
        );

    [Fact]
    public void Two_groups_cannot_stand_for_too_many_edges()
    {
        var group = string.Join(' ', Enumerable.Range(0, 11_000));
        Assert.Contains(
            "more than 120,000,000 edges",
            ErrorOf(Read($"graph {{ {{{group}}} -- {{{group}}} }}")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_graph_given_as_the_game_names_the_attribute_that_it_lacks() =>
        Assert.Matches(
            "no attribute 'threshold' .found 'value'.",
            ErrorOf(GameFile.Read(Write("game", "graph { a [value=1] }"), null, 1))
        );

    [Fact]
    public void An_id_that_is_written_as_the_value_is_no_value() =>
        Assert.Contains(
            "no attribute 'value'",
            ErrorOf(
                GameFile.Read(
                    Write("game", """{"elements": {"nodes": [{"data": {"id": "7", "value": 7}}], "edges": []}}"""),
                    null,
                    1
                )
            ),
            StringComparison.Ordinal
        );

    private ReadOptions Completed(ReadOptions? options) =>
        (options ?? new()) with
        {
            EdgeWeight = 0.9,
            Warn = warnings.Add,
        };

    private LanguageExt.Fin<Game> Read(string text, ReadOptions? options = null) =>
        GameFile.Read(Write("targets", Sites), Write("edges", text), 1, Completed(options));

    private LanguageExt.Fin<Game> ReadAlone(string text, ReadOptions? options = null) =>
        GameFile.ReadNetwork(Write("edges", text), Completed(options));
}
