using System.Globalization;

namespace SecurityGames;

/// <summary>Writes blocks as plain text. No control character in them reaches the terminal.</summary>
internal static class TerminalText
{
    private const int MostPoints = 32;

    /// <summary>Returns the last block written, which decides the spacing before the next.</summary>
    public static Block? Write(TextWriter writer, IEnumerable<Block> blocks, Block? previous = null)
    {
        foreach (var block in blocks.SelectMany(WithoutGraphics))
        {
            if (previous is not (null or Block.Heading) && !(previous is Block.Paragraph && block is Block.Paragraph))
                writer.WriteLine();
            foreach (var line in Lines(block))
                writer.WriteLine(line.TrimEnd());
            previous = block;
        }
        return previous;
    }

    /// <summary>The text on one line, with control and direction-changing characters spelled out.</summary>
    public static string Safe(string text) =>
        text.Any(IsUnsafe)
            ? string.Concat(
                text.Select(c =>
                    IsUnsafe(c) ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture) : c.ToString()
                )
            )
            : text;

    private static bool IsUnsafe(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static IEnumerable<Block> WithoutGraphics(Block block) =>
        block switch
        {
            Block.Stepper stepper => StepView.Of(stepper.Construction),
            Block.NetworkMap map => Views.Of([map.Game.Edges]),
            Block.Picture picture => picture.RepeatsTable
                ? []
                : [new Block.Heading(picture.Chart.Title), Tabulated(picture.Chart)],
            _ => [block],
        };

    /// <summary>A chart's numbers, thinned evenly if there are many.</summary>
    private static Block.Grid Tabulated(Chart chart)
    {
        var heights = chart
            .Series.Select(series => series.Points.ToLookup(point => point.X, point => point.Y))
            .ToList();
        var places = heights.SelectMany(height => height.Select(group => group.Key)).Distinct().Order().ToList();
        var shown = places
            .Where((_, i) => i % (1 + ((places.Count - 1) / MostPoints)) == 0 || i == places.Count - 1)
            .ToList();
        return new(
            [chart.XLabel, .. chart.Series.Select(series => series.Name)],
            [
                .. shown.Select(x =>
                    (string[])
                        [
                            chart.Categories.ElementAtOrDefault((int)x) ?? Words.Of(x),
                            .. heights.Select(height => Words.List(height[x].Select(Words.Of), height[x].Count(), 3)),
                        ]
                ),
            ],
            places.Count - shown.Count
        );
    }

    private static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Block.Heading heading => [Safe(heading.Text)],
            Block.Paragraph paragraph => [Safe(paragraph.Text)],
            Block.Preformatted text => text.Text.Split('\n').Select(Safe),
            Block.Figures figures => Aligned(
                [.. figures.Items.Select(figure => new[] { figure.Label, figure.Value, figure.Remark })],
                _ => false
            ),
            Block.Grid grid =>
            [
                .. Aligned([grid.Columns, .. grid.Rows], grid.IsNumeric).Select(line => "  " + line),
                .. grid.Omitted > 0 ? [$"  and {Words.Count(grid.Omitted)} more"] : Array.Empty<string>(),
            ],
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static IEnumerable<string> Aligned(string[][] rows, Func<int, bool> isRightAligned)
    {
        var safe = Array.ConvertAll(rows, row => Array.ConvertAll(row, Safe));
        var columns = Arrays.Of(safe[0].Length, column =>
            (Width: safe.Max(row => row[column].Length), Right: isRightAligned(column))
        );
        return safe.Select(row =>
            string.Join(
                "  ",
                row.Select(
                    (cell, i) => columns[i].Right ? cell.PadLeft(columns[i].Width) : cell.PadRight(columns[i].Width)
                )
            )
        );
    }
}
