namespace SecurityGames;

/// <summary>
/// Settles what a file leaves open. A column is named by its header or by its number, counted from 1.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The weight of each edge for which the file gives none.</summary>
    public double? EdgeWeight { get; init; }

    /// <summary>The column of ids.</summary>
    public string? IdColumn { get; init; }

    /// <summary>The column of values.</summary>
    public string? ValueColumn { get; init; }

    /// <summary>The column of thresholds.</summary>
    public string? ThresholdColumn { get; init; }

    /// <summary>The column with one end of each edge.</summary>
    public string? SourceColumn { get; init; }

    /// <summary>The column with the other end.</summary>
    public string? TargetColumn { get; init; }

    /// <summary>The column or attribute of weights; <c>none</c> ignores the file's weights.</summary>
    public string? WeightColumn { get; init; }

    /// <summary>In a posting, the column of resource.</summary>
    public string? ResourceColumn { get; init; }

    /// <summary>The workbook sheet that holds a posting.</summary>
    public string? PlanSheet { get; init; }

    /// <summary>The workbook sheet that holds the targets.</summary>
    public string? Sheet { get; init; }

    /// <summary>The workbook sheet that holds the edges.</summary>
    public string? EdgeSheet { get; init; }

    /// <summary>The decimal mark.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>Hears of what was dropped or assumed.</summary>
    public Action<string>? Warn { get; init; }
}
