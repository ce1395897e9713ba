namespace SecurityGames;

/// <summary>
/// The region where a sought point may still be. Its first coordinate is fixed, and the caller holds its centre.
/// </summary>
internal sealed class Ellipsoid(int size)
{
    private readonly double[] shape = Arrays.Of(size * size, i => i > 0 && i / size == i % size ? 4.0 * size : 0);

    /// <summary>
    /// Shrinks to the part where normal·x &gt; 0, which the centre is outside. False if none is left.
    /// </summary>
    public bool KeepWherePositive(ReadOnlySpan<double> normal, Span<double> centre)
    {
        Span<double> step = stackalloc double[size];
        var width = 0.0;
        var depth = 0.0;
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
                step[i] += shape[(i * size) + j] * normal[j];
            width += step[i] * normal[i];
            depth -= normal[i] * centre[i];
        }
        depth /= Math.Sqrt(width);
        if (!(width > 1e-20) || depth >= 1)
            return false;

        // The formulas divide by zero in one dimension, so a line is treated as a flat plane.
        var n = Math.Max(2.0, size - 1);
        var move = (1 + (n * depth)) / (n + 1);
        var squeeze = 2 * move / (1 + depth) / width;
        var stretch = n * n * (1 - (depth * depth)) / ((n * n) - 1);
        for (var i = 0; i < size; i++)
        {
            centre[i] += move * step[i] / Math.Sqrt(width);
            for (var j = 0; j < size; j++)
                shape[(i * size) + j] = stretch * (shape[(i * size) + j] - (squeeze * step[i] * step[j]));
        }
        return true;
    }
}
