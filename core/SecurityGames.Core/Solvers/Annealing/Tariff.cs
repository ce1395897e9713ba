using System.Runtime.CompilerServices;

namespace SecurityGames;

/// <summary>What each strategy of an octet charges for spending more, weighted by its odds.</summary>
/// <param name="Over">What it spends beyond the budget; negative if it has some left.</param>
/// <param name="Room">The most that one move may add.</param>
/// <param name="Slope">The charge for the first unit.</param>
/// <param name="Curve">The charge for the square of the amount.</param>
/// <param name="Fine">The further charge for each unit beyond the budget.</param>
internal readonly record struct Tariff(Lanes Over, Lanes Room, Lanes Slope, Lanes Curve, Lanes Fine)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Charge(Lanes extra)
    {
        var overspent = Lane.Max(Over + extra, Lanes.Zero) - Lane.Max(Over, Lanes.Zero);
        return (extra * (Slope + (Curve * extra))) + (Fine * overspent);
    }
}
