using LanguageExt;

namespace SecurityGames;

/// <summary>How a series is drawn.</summary>
public enum SeriesStyle
{
    /// <summary>A line through the points.</summary>
    Line,

    /// <summary>A dashed line, for a bound or a reference.</summary>
    Dashed,

    /// <summary>The points alone.</summary>
    Dots,
}

/// <summary>Named points on a chart.</summary>
/// <param name="Name">Its entry in the legend.</param>
/// <param name="Points">The points.</param>
/// <param name="Style">How they are drawn.</param>
public sealed record Series(string Name, ValueArray<(double X, double Y)> Points, SeriesStyle Style = SeriesStyle.Line);

/// <summary>
/// A chart, as a value. It is drawn on a page, tabulated in a terminal, and can be saved as a picture.
/// </summary>
/// <param name="Title">Its title.</param>
/// <param name="XLabel">What runs along it.</param>
/// <param name="YLabel">What runs up it.</param>
/// <param name="Series">What it shows.</param>
public sealed record Chart(string Title, string XLabel, string YLabel, ValueArray<Series> Series)
{
    internal static readonly string[] Extensions = [".svg", ".png"];

    /// <summary>If there are any, it is a bar chart, and each point's X is the position of its label here.</summary>
    public ValueArray<string> Categories { get; init; }

    /// <summary>Saves it as .svg or .png. No desktop is needed.</summary>
    public Fin<Unit> Write(string path) => OutputFiles.TryWrite(() => [OutputFor(path)]);

    /// <inheritdoc/>
    public override string ToString() => $"chart: {Title}";

    internal Output OutputFor(string path) =>
        OutputFiles.Extension(path, Extensions) == ".svg"
            ? Output.Text(path, writer => writer.Write(ChartPainter.Svg(this)))
            : new(path, stream => stream.Write(ChartPainter.Png(this)));
}
