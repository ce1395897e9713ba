using System.Globalization;
using ScottPlot;

namespace SecurityGames;

/// <summary>The one place that knows ScottPlot.</summary>
internal static class ChartPainter
{
    private const int Width = 640;
    private const int FontSize = 17;
    private const int MostMarkers = 40;
    private const int LongestLabel = 26;

    // Okabe and Ito's palette, which readers with colour blindness can tell apart.
    private static readonly string[] Colours =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#444444",
    ];

    public static string Svg(Chart chart) =>
        Paint(chart, 1, (plot, height) => plot.GetSvgXml(Width, height))
            .Replace("<svg ", $"<svg viewBox=\"0 0 {Width} {HeightOf(chart)}\" ", StringComparison.Ordinal);

    public static byte[] Png(Chart chart) =>
        Paint(chart, 2, (plot, height) => plot.GetImageBytes(2 * Width, 2 * height, ImageFormat.Png));

    private static int HeightOf(Chart chart) =>
        chart.Categories.Count == 0 ? 420 : Math.Min(2000, 150 + (24 * chart.Categories.Count));

    private static T Paint<T>(Chart chart, int scale, Func<Plot, int, T> render)
    {
        using var plot = new Plot { ScaleFactor = scale };
        foreach (var (i, series) in chart.Series.Index())
        {
            var (points, colour) = (
                series.Points.Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y)).ToArray(),
                Color.FromHex(Colours[i % Colours.Length])
            );
            if (chart.Categories.Count > 0)
                AddBars(plot, points, colour);
            else if (points.Length > 0)
                AddLine(plot, series, points, colour);
        }

        var bars = chart.Categories.Count > 0;
        plot.Title(TerminalText.Safe(chart.Title), FontSize + 2);
        plot.XLabel(TerminalText.Safe(bars ? chart.YLabel : chart.XLabel), FontSize);
        plot.YLabel(TerminalText.Safe(bars ? "" : chart.YLabel), FontSize);
        foreach (var axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            (axis.TickLabelStyle.FontSize, axis.Label.Bold, axis.MinorTickStyle.Length) = (FontSize - 2, false, 0);
            axis.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic
            {
                LabelFormatter = tick =>
                    Math.Abs(tick) >= 1000 ? tick.ToString("#,0.##", CultureInfo.InvariantCulture) : Words.Of(tick),
            };
        }
        if (bars)
        {
            plot.Axes.Left.SetTicks(
                [.. chart.Categories.Select((_, i) => -(double)i)],
                [
                    .. chart.Categories.Select(label =>
                        TerminalText.Safe(label.Length > LongestLabel ? label[..LongestLabel] + "…" : label)
                    ),
                ]
            );
            plot.Axes.Margins(left: 0);
            plot.Axes.SetLimitsY(0.3 - chart.Categories.Count, 0.7);
            plot.Grid.YAxisStyle.IsVisible = false;
        }
        else if (chart.Series.Count > 1)
        {
            (plot.Legend.FontSize, plot.Legend.OutlineWidth, plot.Legend.ShadowColor) = (
                FontSize - 2,
                0,
                Colors.Transparent
            );
            plot.ShowLegend(ScottPlot.Edge.Bottom);
        }
        else
        {
            plot.HideLegend();
        }
        plot.Font.Set(ChartFont.Name);
        return render(plot, HeightOf(chart));
    }

    private static void AddBars(Plot plot, (double X, double Y)[] points, Color colour) =>
        plot.Add.Bars(Array.ConvertAll(points, point => new Bar
            {
                Position = -point.X,
                Value = point.Y,
                FillColor = colour,
                LineWidth = 0,
                Orientation = Orientation.Horizontal,
            }));

    private static void AddLine(Plot plot, Series series, (double X, double Y)[] points, Color colour)
    {
        var line = plot.Add.Scatter(Array.ConvertAll(points, point => new Coordinates(point.X, point.Y)), colour);
        line.LegendText = TerminalText.Safe(series.Name);
        line.LineWidth = series.Style == SeriesStyle.Dots ? 0 : 2.5f;
        line.LinePattern = series.Style == SeriesStyle.Dashed ? LinePattern.DenselyDashed : LinePattern.Solid;
        line.MarkerSize =
            series.Style == SeriesStyle.Dots || (series.Style == SeriesStyle.Line && points.Length <= MostMarkers)
                ? 7
                : 0;
    }
}
