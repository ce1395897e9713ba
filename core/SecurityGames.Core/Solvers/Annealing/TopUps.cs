using System.Runtime.Intrinsics;

namespace SecurityGames;

/// <summary>
/// Pays short targets directly from what the strategies have left over. Among thousands of targets some always fall
/// short after a sweep, and waiting for a sweep in which none does would cost a percent of the loss.
/// </summary>
internal static class TopUps
{
    /// <summary>Makes every target meet the level if the budgets allow it, and otherwise changes nothing.</summary>
    public static bool TryMeetLevel(Annealer annealer)
    {
        var lending = annealer.Lending;
        var lanes = annealer
            .Octets.SelectMany(octet => octet.InUse.Select(lane => (Octet: octet, Lane: lane)))
            .ToArray();
        var room = Array.ConvertAll(lanes, place => lending.Limit - place.Octet.Spent[place.Lane]);
        var topUps = new List<(int Strategy, int Lender, float Amount)>();
        for (var u = 0; u < lending.Targets.Length; u++)
        {
            if (annealer.Market.Demands[u].Shortfall > Market.Negligible && !TryPlanFor(u))
                return false;
        }

        foreach (var (strategy, lender, amount) in topUps)
        {
            var (octet, lane) = lanes[strategy];
            octet.Resources[lender] = octet.Resources[lender].WithElement(lane, octet.Resources[lender][lane] + amount);
        }

        annealer.Recompute();
        return annealer.Market.HoldsLevel && annealer.Fits;

        // The strategies in which it costs the smallest share of what they have left go first.
        bool TryPlanFor(int u)
        {
            var shortfall = annealer.Market.Demands[u].Shortfall;
            var (lender, share) = lending.ToTarget[u].MaxBy(loan => loan.Share);
            var costs = Array.ConvertAll(lanes, place => Cost(place.Octet.Lacking[u][place.Lane] / share));
            var able = Arrays.IndicesWhere(lanes.Length, k =>
                lanes[k].Octet.Lacking[u][lanes[k].Lane] > Octet.Slack && Fits(k)
            );
            foreach (var k in able.OrderBy(k => costs[k] / room[k]))
            {
                topUps.Add((k, lender, costs[k]));
                room[k] -= costs[k];
                shortfall -= lanes[k].Octet.Odds[lanes[k].Lane];
                if (shortfall <= Market.Negligible)
                    return true;
            }

            return false;

            bool Fits(int k) =>
                costs[k] <= Math.Min(room[k], lending.Caps[lender] - lanes[k].Octet.Resources[lender][lanes[k].Lane]);
        }

        float Cost(float amount) =>
            lending.Quantum > 0 ? MathF.Ceiling(amount / lending.Quantum) * lending.Quantum : amount;
    }
}
