using SkiaSharp;

namespace SecurityGames;

/// <summary>Chooses the font of charts from those installed.</summary>
internal static class ChartFont
{
    // Fonts with Arial's widths come first: an SVG places each letter, and may be viewed where its font is missing.
    private static readonly string[] Preferred = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans", "Noto Sans"];

    public static string Name
    {
        get
        {
            const string NoFont =
                "charts need a font, and this machine has none; "
                + "on Debian or Ubuntu, install the package fonts-liberation";
            var installed = SKFontManager.Default.GetFontFamilies();
            if (installed is not { Length: > 0 })
                throw Failure.Input(NoFont);
            return Array.Find(Preferred, installed.Contains) ?? installed[0];
        }
    }
}
