namespace SecurityGames;

/// <summary>
/// Reads the amounts of one table. A cell such as 1,234 means different things under the two decimal marks, so both
/// readings are kept until the other cells, or the separator, have settled which the file uses.
/// </summary>
internal sealed class NumberReader(Rows rows, DecimalMark chosen, ErrorList errors)
{
    private readonly List<(double WithPoint, double WithComma)> deferred = [];
    private (string Text, int Line)? pointOnly;
    private (string Text, int Line)? commaOnly;
    private (string Text, int Line)? doubtful;

    /// <summary>The cell's amount or, if it has two readings, a negative ticket for <see cref="Settle"/> to redeem.</summary>
    public double Read(int column, string what)
    {
        var text = rows[column];
        var (withPoint, withComma) = rows.TypedNumber(column) is { } typed ? (typed, typed) : NumberText.Readings(text);
        if (chosen != DecimalMark.Detect)
            withPoint = withComma = chosen == DecimalMark.Point ? withPoint : withComma;

        var number = double.IsNaN(withPoint) ? withComma : withPoint;
        if (!Tolerance.IsAmount(number))
        {
            var cause = text.IsEmpty
                ? "is missing"
                : $"is {Words.Quote(text)}, {(double.IsNaN(number) ? "which is not a number" : number < 0 ? "but cannot be negative" : $"but must be {Tolerance.AmountRule}")}";
            errors.Add($"the {what} {cause}", rows.File, rows.Line);
            return 0;
        }

        if (double.IsNaN(withComma))
            pointOnly ??= (text.ToString(), rows.Line);
        else if (double.IsNaN(withPoint))
            commaOnly ??= (text.ToString(), rows.Line);
        else if (withPoint != withComma)
            return Defer(text, withPoint, withComma);
        return number + 0.0;
    }

    /// <summary>Once the table is read: what each result of <see cref="Read"/> stands for.</summary>
    public Func<double, double> Settle()
    {
        if (pointOnly is { } point && commaOnly is { } comma)
        {
            errors.Add(
                $"{Words.Quote(comma.Text)} has a decimal comma, but {Words.Quote(point.Text)} on line {point.Line} has a decimal point; use one mark throughout",
                rows.File,
                comma.Line
            );
        }
        else if (pointOnly is null && commaOnly is null && doubtful is { } doubt)
        {
            errors.Add(
                $"{Words.Quote(doubt.Text)} could have decimals or a thousands separator; say which with --decimal point or --decimal comma",
                rows.File,
                doubt.Line
            );
        }
        var usesComma = commaOnly is not null || (pointOnly is null && rows.Separator == ';');
        return number =>
            number >= 0 ? number
            : usesComma ? deferred[(int)-number - 1].WithComma
            : deferred[(int)-number - 1].WithPoint;
    }

    private double Defer(ReadOnlySpan<char> text, double withPoint, double withComma)
    {
        // Semicolons go with decimal commas and other separators with points. Only the other mark raises a doubt.
        if (text.Contains(',') != (rows.Separator == ';'))
            doubtful ??= (text.ToString(), rows.Line);
        deferred.Add((withPoint, withComma));
        return -deferred.Count;
    }
}
