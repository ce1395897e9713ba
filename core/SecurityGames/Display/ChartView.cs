namespace SecurityGames;

/// <summary>A chart's numbers as a table, thinned evenly if there are many.</summary>
internal static class ChartView
{
    private const int MostRows = 32;

    /// <summary>Dots may share an X, and then share a cell.</summary>
    private const int MostInCell = 3;

    public static Block.Grid Of(Chart chart)
    {
        var heights = chart.Series.Select(HeightsByPlace).ToList();
        var places = heights.SelectMany(height => height.Select(group => group.Key)).Distinct().Order().ToList();
        var stride = 1 + ((places.Count - 1) / MostRows);
        var shown = places.Where((_, i) => i % stride == 0 || i == places.Count - 1).ToList();
        string[] columns = [chart.XLabel, .. chart.Series.Select(series => series.Name)];
        return new(columns, [.. shown.Select(Row)], places.Count - shown.Count);

        string[] Row(double x)
        {
            var label = chart.Categories.ElementAtOrDefault((int)x) ?? Words.Of(x);
            return [label, .. heights.Select(height => Cell(height[x]))];
        }
    }

    private static ILookup<double, double> HeightsByPlace(Series series) =>
        series.Points.ToLookup(point => point.X, point => point.Y);

    private static string Cell(IEnumerable<double> heights) =>
        Words.List(heights.Select(Words.Of), heights.Count(), MostInCell);
}
