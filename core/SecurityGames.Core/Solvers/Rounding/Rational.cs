using System.Globalization;
using System.Numerics;
using Fractions;

namespace SecurityGames;

/// <summary>Bridges to exact arithmetic.</summary>
internal static class Rational
{
    /// <summary>The number as it was written: 0.1 is 1/10, not the nearest binary fraction.</summary>
    public static Fraction Of(double number)
    {
        var parts = Words.Exactly(number).Split('E');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var exponent =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0)
            - (point < 0 ? 0 : parts[0].Length - point - 1);
        var digits = BigInteger.Parse(
            parts[0].Replace(".", "", StringComparison.Ordinal),
            CultureInfo.InvariantCulture
        );
        return exponent < 0 ? new(digits, BigInteger.Pow(10, -exponent)) : new(digits * BigInteger.Pow(10, exponent));
    }

    public static Fraction Total(this IEnumerable<Fraction> fractions) =>
        fractions.Aggregate(Fraction.Zero, (sum, next) => sum + next);

    /// <summary>The maximum, read as 0 over no targets.</summary>
    public static Fraction Largest(this IEnumerable<Fraction> fractions) =>
        fractions.DefaultIfEmpty(Fraction.Zero).Max();

    /// <summary>The whole part of a fraction that is not negative.</summary>
    public static Fraction Floor(this Fraction fraction) => new(fraction.Numerator / fraction.Denominator);
}
