using System.Drawing;
using System.Numerics;

namespace SecurityGames;

/// <summary>Finds each label a spot beside its site where it covers no other label, and no site that has one.</summary>
internal static class Labels
{
    public const float Height = 16;

    private const int Longest = 22;

    /// <summary>Generous widths at 13 pixels, since the reader's font is not known.</summary>
    private const float NarrowLetter = 7.4f;
    private const float WideLetter = 13;
    private const float Capital = 9.4f;

    public static string TextOf(string id)
    {
        var safe = SafeText.Of(id);
        var end = safe.Length > Longest && char.IsLowSurrogate(safe[Longest - 1]) ? Longest - 2 : Longest - 1;
        return safe.Length > Longest ? safe[..end] + "…" : safe;
    }

    public static float WidthOf(string id) =>
        TextOf(id)
            .Sum(letter =>
                letter switch
                {
                    'm' or 'w' or 'M' or 'W' or '@' or '%' or > '\u052F' => WideLetter,
                    _ when char.IsUpper(letter) || char.IsDigit(letter) => Capital,
                    _ => NarrowLetter,
                }
            );

    /// <summary>The box of each site's label, first come first served; null where there is no room.</summary>
    public static RectangleF?[] Placed(Vector2[] centres, float[] radii, float[] widths)
    {
        var taken = widths.Select((_, i) => Around(centres[i], new(2 * radii[i]))).ToList();
        return [.. widths.Select(Place)];

        RectangleF? Place(float width, int i)
        {
            var down = new Vector2(0, radii[i] + (Height / 2) + 1);
            var across = new Vector2(radii[i] + (width / 2) + 2, 0);
            foreach (
                var offset in (Vector2[])
                    [down, -down, across, -across, across + down, across - down, down - across, -across - down]
            )
            {
                var box = Around(centres[i] + offset, new(width, Height));
                if (taken.Exists(box.IntersectsWith))
                    continue;
                taken.Add(box);
                return box;
            }

            return null;
        }
    }

    public static RectangleF Around(Vector2 centre, Vector2 size) =>
        new(new PointF(centre - (size / 2)), new SizeF(size));
}
