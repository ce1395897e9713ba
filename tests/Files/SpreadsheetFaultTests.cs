namespace SecurityGames.Tests;

public class SpreadsheetFaultTests : Scratch
{
    private const string Header = "id,value,threshold,note\n";

    [Theory]
    [InlineData("#N/A,#N/A,#N/A,", ":3: the id is the spreadsheet error #N/A")]
    [InlineData("#BEZUG!,1,1,", ":3: the id is the spreadsheet error #BEZUG!")]
    [InlineData(",#DIV/0!,,", ":3: the value is the spreadsheet error #DIV/0!")]
    public void An_error_in_a_column_that_is_used_is_named(string row, string expected) =>
        Assert.Contains(expected, ErrorOf(Read($"{Header}a,1,1,\n{row}\n")), StringComparison.Ordinal);

    [Fact]
    public void Errors_in_other_columns_do_not_matter() =>
        Assert.Equal(["a"], Read($"{Header}a,1,1,#N/A\n,,,#N/A\n").OrThrow().Ids);

    [Fact]
    public void A_site_that_is_really_named_like_an_error_survives_writing()
    {
        var game = Prelude.Game(1, new Target("#N/A", 1, 1));
        GameFile.Write(game, At("t.csv")).OrThrow();
        Assert.Equal(game, GameFile.Read(At("t.csv"), null, 1).OrThrow());
    }

    [Theory]
    [InlineData("\"value\" \"threshold\"\n\"mill\" 10 2\n\"dam\" 20 3\n")]
    [InlineData("id\tvalue\tthreshold\n1\tmill\t10\t2\n2\tdam\t20\t3\n")]
    [InlineData("\"id\",\"value\",\"threshold\"\n\"1\",\"mill\",10,2\n\"2\",\"dam\",20,3\n")]
    [InlineData("\"id\";\"value\";\"threshold\"\n\"mill\";10;2;\"old\"\n\"dam\";20;3;\"new\"\n")]
    public void Row_names_and_remarks_shift_nothing(string text) =>
        Assert.Equal([new("mill", 10, 2), new("dam", 20, 3)], Read(text).OrThrow().Targets);

    [Theory]
    [InlineData(1000, true)]
    [InlineData(1001, false)]
    public void A_header_may_have_a_thousand_lines_above_it(int titles, bool isFound)
    {
        object[][] rows =
        [
            .. Enumerable.Repeat<object[]>(["title"], titles),
            ["id", "value", "threshold"],
            ["a", 1, 1],
        ];
        Assert.Equal(isFound, Read(string.Join('\n', rows.Select(row => string.Join(',', row)))).IsSucc);
        Assert.Equal(isFound, GameFile.Read(Write("t.xlsx", Workbook.Of(("sites", rows))), null, 1).IsSucc);
    }

    private LanguageExt.Fin<Game> Read(string text) => GameFile.Read(Write("t.csv", text), null, 1);
}
