namespace SecurityGames;

/// <summary>A column of numbers that a table may lack, and whose cells may be empty.</summary>
/// <param name="name">What errors call it.</param>
/// <param name="position">Where it is, or −1.</param>
/// <param name="maySign">Whether its numbers may be negative.</param>
internal sealed class OptionalNumbers(string name, int position, bool maySign = false)
{
    private readonly List<(int Sign, double Size)?> cells = [];

    public int Position => position;

    public bool IsPresent => position >= 0;

    public void Read(Rows rows, NumberReader numbers)
    {
        if (IsPresent)
            cells.Add(rows[position].IsEmpty ? null : numbers.Read(position, name, maySign));
    }

    /// <summary>The number in a row, or null for an empty cell, once the decimal mark is settled.</summary>
    public double? At(int row, Func<double, double> settled) =>
        IsPresent && cells[row] is var (sign, size) ? NumberText.WithoutNegativeZero(sign * settled(size)) : null;
}
