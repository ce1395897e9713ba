namespace SecurityGames;

/// <summary>
/// Reads where the targets lie. That is only for drawing, so a fault in it costs the map and not the game.
/// </summary>
internal sealed class PlacesReader
{
    private readonly List<(double East, double North)> cells = [];
    private readonly int east;
    private readonly int north;
    private readonly bool isGeographic;

    public PlacesReader(string[] header, TargetColumns taken)
    {
        var longitude = Find("longitude lon lng long");
        var latitude = Find("latitude lat");
        isGeographic = longitude >= 0 && latitude >= 0;
        east = isGeographic ? longitude : Find("x easting");
        north = isGeographic ? latitude : Find("y northing");

        int Find(string names) =>
            GameColumns.Coordinate(names).Candidates(header) is [var only] && !taken.Includes(only) ? only : -1;
    }

    private bool IsPresent => east >= 0 && north >= 0;

    public void Read(Rows rows)
    {
        if (IsPresent)
            cells.Add((Number(rows[east]), Number(rows[north])));
    }

    /// <summary>The places of some of the rows, or null if one of them has none.</summary>
    public Places? Of(int[] kept, Origin origin, Action<string>? warn)
    {
        if (!IsPresent)
            return null;

        var places = Array.ConvertAll(kept, row => cells[row]);
        var faulty = Array.FindIndex(places, place => !IsValid(place.East, place.North));
        if (faulty >= 0)
        {
            warn?.Invoke(
                $"{origin.File}:{origin.Lines[faulty]}: this row has no usable coordinates, so a report lays "
                    + "the sites out without any"
            );
            return null;
        }

        var eastings = Array.ConvertAll(places, place => place.East);
        var northings = Array.ConvertAll(places, place => place.North);
        return new((isGeographic ? Projected(eastings, northings) : eastings).Freeze(), northings.Freeze());
    }

    /// <summary>Degrees of longitude shrink away from the equator, and a region may lie across the date line.</summary>
    private static double[] Projected(double[] longitudes, double[] latitudes)
    {
        var wrapped = Array.ConvertAll(longitudes, degrees => degrees < 0 ? degrees + 360 : degrees);
        var narrower = wrapped.Max() - wrapped.Min() < longitudes.Max() - longitudes.Min() ? wrapped : longitudes;
        var shrink = Math.Cos(double.DegreesToRadians(latitudes.Average()));
        return Array.ConvertAll(narrower, degrees => degrees * shrink);
    }

    private static double Number(ReadOnlySpan<char> cell)
    {
        var (withPoint, withComma) = NumberText.Readings(cell);
        var hasDecimalComma = cell.Count(',') == 1 && !cell.Contains('.');
        return hasDecimalComma || double.IsNaN(withPoint) ? withComma : withPoint;
    }

    private bool IsValid(double x, double y) =>
        isGeographic ? Math.Abs(x) <= 360 && Math.Abs(y) <= 90 : Math.Abs(x) <= 1e100 && Math.Abs(y) <= 1e100;
}
