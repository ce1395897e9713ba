using Fractions;

namespace SecurityGames;

/// <summary>
/// Water-filling. A target is a column of height α and width θ/α, so the area above a level L is θ·(1 − L/α): the
/// resource that holds it to L.
/// </summary>
internal static class WaterDrawing
{
    private const double Width = 560;
    private const double Height = 200;

    public static Html Of(ValueArray<string> ids, Fraction[] values, Fraction[] thresholds, ExactFractional optimum)
    {
        var drawn = Arrays
            .IndicesWhere(ids.Count, u => values[u] > 0 && thresholds[u] > 0)
            .OrderByDescending(u => values[u])
            .ToArray();
        if (drawn.Length == 0)
            return Html.Empty;

        var across = Width / drawn.Sum(u => (thresholds[u] / values[u]).ToDouble());
        var up = Height / values[drawn[0]].ToDouble();
        var level = Height - (up * optimum.Loss.ToDouble());
        return Html.Of(
            $"""
            <div class="scroll"><svg class="water" viewBox="-4 -22 {Width + 100} {Height + 66}" role="img"
            aria-label="Water-filling">{Columns()}<path class="level" d="M0 {level}h{Width + 8}"/>
            <text class="loss" x="{Width + 12}" y="{level + 5}">L = {optimum.Loss}</text></svg></div>
            <p class="aside">A column is as high as its target's value α and as wide as θ ÷ α. So its blue area, above
            the level, is the resource r that it takes.</p>

            """
        );

        IEnumerable<Html> Columns()
        {
            var left = 0.0;
            foreach (var u in drawn)
            {
                var width = across * (thresholds[u] / values[u]).ToDouble();
                var top = Height - (up * values[u].ToDouble());
                var drained = optimum.Resources[u] > 0 ? level - top : 0;
                var middle = left + (width / 2);
                yield return Html.Of(
                    $"""
                    <rect x="{left}" y="{top}" width="{width}" height="{Height - top}"/>
                    <rect class="drained" x="{left}" y="{top}" width="{width}" height="{drained}"/>
                    <text x="{middle}" y="{top - 6}">α = {values[u]}</text>
                    <text x="{middle}" y="{Height + 18}">{ids[u]}</text>
                    <text x="{middle}" y="{Height + 37}">r = {optimum.Resources[u]}</text>
                    """
                );
                left += width;
            }
        }
    }
}
