namespace SecurityGames;

/// <summary>The character before the fraction in a number.</summary>
public enum DecimalMark
{
    /// <summary>Worked out from the file, with an error if the file does not settle it.</summary>
    Detect,

    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}
