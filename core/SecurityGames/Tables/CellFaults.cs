namespace SecurityGames;

/// <summary>What a spreadsheet shows, and saves, in place of a value that it could not work out.</summary>
internal static class CellFaults
{
    /// <summary>Our own text for a workbook's cell whose formula was never calculated.</summary>
    public const string Unsaved = "#UNSAVED!";

    /// <summary>Excel's and Google's errors, then the commoner ones in other languages.</summary>
    private const string Errors =
        "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #FIELD! #BLOCKED! #CONNECT! #BUSY! #UNKNOWN! "
        + "#GETTING_DATA #ERROR! #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? #NOMBRE! #N/D #¡REF! #¡VALOR! #¡DIV/0! "
        + "#¿NOMBRE? #¡NUM! #VALOR! #NOME? #VALORE! #RIF! #N/B #VERW! #WAARDE! #DEEL/0! #NAAM? #Н/Д #ССЫЛКА! #ЗНАЧ!";

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Known = new HashSet<string>(
        [Unsaved, .. Errors.Split(' ')],
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool Includes(ReadOnlySpan<char> cell) =>
        cell is ['#', ..] ? Known.Contains(cell) : cell is ['E', 'r', 'r', ':', '5', _, _];

    /// <summary>What is wrong with such a cell, to follow its name.</summary>
    public static string Explain(ReadOnlySpan<char> cell) =>
        cell is Unsaved
            ? "is a formula with no saved result; open the workbook in a spreadsheet and save it"
            : $"is the spreadsheet error {cell}; mend its formula, or delete the row";
}
