using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace SecurityGames.Tests;

/// <summary>The same three targets, as different programs and people save them.</summary>
public class TableTests : Scratch
{
    private const string Clean = "id,value,threshold\n007,1200.5,4.25\nNA,3,0.5\nCafé du Port,8,2\n";
    private static readonly Target[] Expected =
    [
        new("007", 1200.5, 4.25),
        new("NA", 3, 0.5),
        new("Café du Port", 8, 2),
    ];

    [Theory]
    [InlineData(Clean)]
    [InlineData("id,value,threshold\r\n007,1200.5,4.25\r\nNA,3,0.5\r\nCafé du Port,8,2")]
    [InlineData("id,value,threshold\r007,1200.5,4.25\rNA,3,0.5\rCafé du Port,8,2\r")]
    [InlineData("id\tvalue\tthreshold\n007\t1,200.5\t4.25\nNA\t3\t.5\nCafé du Port\t8\t2e0\n")]
    [InlineData("id;value;threshold\n007;1.200,5;4,25\nNA;3;0,5\nCafé du Port;8;2\n")]
    [InlineData("sep=;\nid;value;threshold\n007;1 200,5;4,250\nNA;3;0,5\nCafé du Port;8;2\n")]
    [InlineData("id;value;threshold\n007;1'200.5;4.25\nNA;3;0.5\nCafé du Port;8;2\n")]
    [InlineData("\"id\",\"value\",\"threshold\"\n\"007\",\"$1,200.50\",\"4.25\"\n\"NA\",3,0.5\n\"Café du Port\",8,2\n")]
    [InlineData("id,value,threshold\n007,\"1200,5\",\"4,25\"\nNA,3,\"0,5\"\nCafé du Port,8,2\n")]
    [InlineData(
        "Site value and threshold\nSaved 3 May, by the 5\" team\n\nid,value,threshold\n\n"
            + "007,1200.5,4.25\n,,\n# a note\nNA,3,0.5\nCafé du Port,8,2\n\n"
    )]
    [InlineData(
        "Notes, THETA ,,Name,\"Alpha\n(€m)\"\nx, 4.25 ,, 007 ,1200.5\n\"a, b\",0.5,1,NA,3\n,2,,Café du Port,8\n"
    )]
    [InlineData("Node|Value|Requirement\n007|1200.5|4.25\nNA|3|0.5\nCafé du Port|8|2\n")]
    [InlineData("id value threshold\n007   1200.5 4.25\nNA 3 0.5\n\"Café du Port\" 8 2\n")]
    [InlineData(",value,threshold\n007,1200.5,4.25\nNA,3,0.5,check this\nCafé du Port,8,2\n")]
    [InlineData("name,id,value,threshold\nx,007,1200.5,4.25\nx,NA,3,0.5\nx,Café du Port,8,2\n")]
    [InlineData(Clean + "Total,1211.5,6.75\n")]
    public void Each_layout_gives_the_same_targets(string text) => Assert.Equal(Expected, Read(Write("t.csv", text)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1201, true)]
    [InlineData(1200, false)]
    [InlineData(1252, false)]
    public void Each_encoding_does_too_plain_or_gzipped(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)];
        Assert.Equal(Expected, Read(Write("t.csv", bytes)));
        Assert.Equal(Expected, Read(Write("t.csv.gz", Gzipped(bytes))));
    }

    [Fact]
    public void The_locale_changes_nothing()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            culture.NumberFormat.NumberDecimalSeparator,
            culture.NumberFormat.NumberGroupSeparator,
            culture.NumberFormat.NegativeSign
        ) = (",", ".", "−");
        CultureInfo.CurrentCulture = culture;
        GameFile.Write(GameFile.Read(Write("t.csv", Clean), null, 1).OrThrow(), At("again.csv")).OrThrow();
        Assert.Equal(Clean, File.ReadAllText(At("again.csv")));
    }

    [Fact]
    public void A_workbook_gives_the_same_targets_and_can_hold_the_edges_too()
    {
        var path = Write(
            "game.xlsx",
            Workbook.Of(
                (
                    "Links",
                    [
                        ["From", "To", "Weight"],
                        ["007", "NA", 0.5],
                    ]
                ),
                (
                    "Sites",
                    [
                        ["Harbour"],
                        [],
                        ["Name", "Value", "Threshold"],
                        [new Workbook.Padded(7), 1200.5, 4.25],
                        ["NA", 3.0, "0.5"],
                        ["Café du Port", 8.0, 2.0],
                    ]
                )
            )
        );
        var game = GameFile.Read(path, path, 1).OrThrow();
        Assert.Equal(Expected, game.Targets);
        Assert.Equal([new("007", "NA", 0.5)], game.Edges);
    }

    [Fact]
    public void Two_sheets_that_both_fit_need_the_option()
    {
        object[] header = ["id", "value", "threshold"];
        var path = Write(
            "game.xlsx",
            Workbook.Of(("Old", [header, ["a", 1.0, "x"]]), ("New", [header, ["b", 2.0, 2.0]]))
        );
        Assert.Contains("--sheet", ErrorOf(GameFile.Read(path, null, 1)), StringComparison.Ordinal);
        Assert.Contains(
            "game.xlsx[Old]:2: the threshold is 'x'",
            ErrorOf(GameFile.Read(path, null, 1, new() { Sheet = "old" })),
            StringComparison.Ordinal
        );
        Assert.Equal([new("b", 2, 2)], Read(path, new() { Sheet = "New" }));
    }

    [Theory]
    [InlineData(
        "id,value,threshold\na,\"1,234\",2\n",
        ":2: '1,234' could have decimals or a thousands separator; say which with --decimal"
    )]
    [InlineData("id;value;threshold\na;1.234;2\n", ":2: '1.234' could have decimals")]
    [InlineData("id;value;threshold\na;1.5;2\nb;1,5;2\n", ":3: '1,5' has a decimal comma, but '1.5' on line 2")]
    [InlineData("id,value,threshold\na,1,234,2\n", ":2: the row has 4 cells but the header has 3")]
    [InlineData("id,value,threshold\n5\" pipe,1,2\n6\" pipe,1,2\n", ":2: a quotation mark is not closed")]
    [InlineData("id,value,threshold\n\"a,1,2\nb,1,2\n", ":2: a quotation mark is not closed")]
    [InlineData(
        "name,node,value,threshold\na,b,1,2\n",
        ":1: the id could be column 1 ('name') or column 2 ('node'); choose one with --id-column"
    )]
    [InlineData("id,cost,threshold\na,1,2\n", ":1: no column is headed 'value'")]
    [InlineData("a,1,2\nb,3,4\n", "--id-column, --value-column, --threshold-column")]
    [InlineData("id,value,threshold\na,1e999,2\n", ":2: the value is '1e999'")]
    [InlineData("id,value,threshold\r\n\"two\r\nlines\",1,2\r\n\r\nb,x,2\r\n", ":5: the value is 'x'")]
    [InlineData("id,value,threshold\na,1\n", ":2: the threshold is missing")]
    [InlineData("id,value,threshold\n", "no targets")]
    [InlineData("", "empty")]
    public void What_is_ambiguous_or_wrong_is_named(string text, string expected) =>
        Assert.Contains(expected, ErrorOf(GameFile.Read(Write("t.csv", text), null, 1)), StringComparison.Ordinal);

    [Fact]
    public void The_options_settle_it()
    {
        var path = Write("t.csv", "place;cost;need;value\na;1.234;2;9\n");
        Assert.Equal(
            [new("a", 1234, 2)],
            Read(
                path,
                new()
                {
                    IdColumn = "Place",
                    ValueColumn = "2",
                    DecimalMark = DecimalMark.Comma,
                }
            )
        );
        Assert.Equal(
            [new("a", 1.234, 2)],
            Read(
                path,
                new()
                {
                    IdColumn = "Place",
                    ValueColumn = "cost",
                    DecimalMark = DecimalMark.Point,
                }
            )
        );
        Assert.Equal(
            [new("a", 1, 2), new("b", 3, 4)],
            Read(
                Write("bare.csv", "a,1,2\nb,3,4\n"),
                new()
                {
                    IdColumn = "1",
                    ValueColumn = "2",
                    ThresholdColumn = "3",
                }
            )
        );
    }

    [Fact]
    public void Damage_and_excess_are_refused()
    {
        var gzipped = Gzipped(File.ReadAllBytes(HarbourSites));
        Secgames("solve", Write("cut.gz", gzipped[..^40]), "--budget", "1").Refused("cut short");
        Secgames(
                "solve",
                Write("long.gz", Gzipped(Encoding.UTF8.GetBytes(new string('x', 3_000_000)))),
                "--budget",
                "1"
            )
            .Refused(":1: more than 1,000,000 characters in one line");
        Secgames(
                "solve",
                Write("blank.gz", Gzipped(Encoding.UTF8.GetBytes(new string('\n', 3_000_000)))),
                "--budget",
                "1"
            )
            .Refused("empty lines in a row");
        Secgames("solve", Write("fake.xlsx", "PK\u0003\u0004 and no more"), "--budget", "1").Refused("not a workbook");
        Secgames("generate", "--targets", "30000000", "--out", "game").Refused("more than 20,000,000 targets");
    }

    private static byte[] Gzipped(byte[] bytes)
    {
        using var buffer = new MemoryStream();
        using (var gzip = new GZipStream(buffer, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return buffer.ToArray();
    }

    private static IReadOnlyList<Target> Read(string path, ReadOptions? options = null) =>
        GameFile.Read(path, null, 1, options).OrThrow().Targets;
}
