namespace SecurityGames;

/// <summary>
/// Improves d allocations with fixed odds together, aiming to hold every target to one loss level. A move sets the
/// resource on one target in one strategy to the amount that pays best. Each target bids for the coverage it lacks,
/// and bids more the longer it lacks it; each strategy charges for resource, and charges more when it is overspent.
/// </summary>
internal sealed class Annealer
{
    private const double Negligible = 1e-11;

    /// <summary>
    /// A bid for a sliver of coverage is topped up by this share of the rest of the strategy's probability.
    /// </summary>
    private const double SliverBonus = 0.5;

    /// <summary>
    /// A strategy's price rises by this many percent for each percent of the budget that it spends above the mean.
    /// </summary>
    private const double Stiffness = 2;

    private static readonly double[] Gumbel = Arrays.Of(1 << 12, i => -Math.Log(-Math.Log((i + 0.5) / (1 << 12))));
    private readonly Game game;
    private readonly SeededRandom random;
    private readonly double[] odds;
    private readonly int[] contested;

    // Resource is in units of the mean threshold. These two hold d numbers for each target, side by side.
    private readonly double[] resources;
    private readonly double[] powerLacking;
    private readonly double unit;
    private readonly double budget;

    private readonly double[] need;
    private readonly double[] coverageLacking;
    private readonly double[] bid;
    private readonly int[] fundedBy;
    private readonly double[] spent;
    private readonly double[] price;
    private readonly double[] fine;
    private readonly (int Target, double PerUnit)[] bidders;
    private readonly double[] offers;
    private readonly double[] gains;
    private double meanSpent;

    /// <summary>The odds must be largest first.</summary>
    public Annealer(Game game, int[] contested, double[] odds, double level, SeededRandom random)
    {
        this.game = game;
        this.contested = contested;
        this.odds = odds;
        this.random = random;
        var n = game.Count;
        var d = odds.Length;
        var reach = game.Network.Reach();
        unit = contested.Average(u => game.Thresholds[u]);
        budget = game.Budget / unit;
        resources = new double[n * d];
        powerLacking = Arrays.Of(n * d, i => game.Thresholds[i / d] / unit);
        need = new double[n];
        coverageLacking = new double[n];
        fundedBy = new int[n];
        bid = Arrays.Of(n, u => game.Thresholds[u] / unit / reach[u]);
        spent = new double[d];
        price = Arrays.Of(d, _ => 1.0);
        fine = Arrays.Of(d, _ => 1.0);
        var widest = Enumerable.Range(0, n).Max(u => game.Network.MembersOf(u).Length);
        bidders = new (int, double)[widest];
        offers = new double[widest];
        gains = new double[widest];
        SetLevel(level);
    }

    public int Strategies => odds.Length;

    public double Level { get; private set; }

    /// <summary>
    /// Once set, no move takes a strategy over the budget, and one that is over is fined until it is not.
    /// </summary>
    public bool KeepsToBudget { get; set; }

    /// <summary>While set, no move takes away coverage that a target needs.</summary>
    public bool KeepsCoverage { get; set; }

    public bool Fits => spent.All(amount => amount <= budget * (1 + Negligible));

    /// <summary>The share of the budget that is spent, in expectation.</summary>
    public double Load => meanSpent / budget;

    /// <summary>The worst loss among the contested targets.</summary>
    public double Loss => contested.Max(u => game.Values[u] * (1 - need[u] + coverageLacking[u]));

    public void SetLevel(double level)
    {
        Level = level;
        foreach (var u in contested)
        {
            var next = Defence.Need(game.Values[u], level);
            coverageLacking[u] = coverageLacking[u] + next - need[u];
            need[u] = next;
        }
    }

    /// <summary>Tries a move on each target in each strategy, then adjusts bids and prices.</summary>
    public void Sweep(double temperature, double bidRise, double bidDecay)
    {
        for (var v = 0; v < game.Count; v++)
        {
            if (fundedBy[v] > 0 || KeepsToBudget || random.Next(3) == 0)
                Visit(v, temperature / odds.Length);
        }
        foreach (var u in contested)
            bid[u] =
                coverageLacking[u] > Negligible
                    ? Math.Min(1e9, (bid[u] * (1 + bidRise)) + 1e-3)
                    : bid[u] * (1 - bidDecay);

        meanSpent = Expected(spent);
        for (var k = 0; k < odds.Length; k++)
        {
            price[k] *= 1 + Math.Clamp(0.1 * (spent[k] - meanSpent) / budget, -0.05, 0.05);
            fine[k] = KeepsToBudget && spent[k] > budget * (1 + Negligible) ? fine[k] * 1.3 : 1;
        }
        var meanPrice = Expected(price);
        for (var k = 0; k < odds.Length; k++)
            price[k] /= meanPrice;
    }

    /// <summary>The thresholds of the targets that would fall short without strategy k.</summary>
    public double[] NeedsOf(int k) =>
        Arrays.Of(game.Count, u =>
            need[u] > 0
            && powerLacking[(u * odds.Length) + k] <= Negligible
            && coverageLacking[u] + odds[k] > Negligible
                ? game.Thresholds[u]
                : 0
        );

    public double SpentBy(int k) => spent[k] * unit;

    public double[] ResourcesOf(int k) => Arrays.Of(game.Count, v => resources[(v * odds.Length) + k] * unit);

    public void Replace(int k, double[] amounts)
    {
        for (var v = 0; v < amounts.Length; v++)
        {
            if (amounts[v] / unit != resources[(v * odds.Length) + k])
                Set(v, k, amounts[v] / unit);
        }
    }

    private double Expected(double[] byStrategy) => byStrategy.Select((number, k) => number * odds[k]).Sum();

    private void Visit(int v, double temperature)
    {
        var members = game.Network.MembersOf(v);
        var weights = game.Network.WeightsOf(v);
        var count = 0;
        var anyShort = false;
        var matters = fundedBy[v] > 0 ? -odds[0] : Negligible;
        for (var i = 0; i < members.Length; i++)
        {
            var u = members[i];
            if (coverageLacking[u] <= matters || need[u] == 0 || weights[i] == 0)
                continue;
            bidders[count++] = (u, 1 / weights[i]);
            anyShort |= coverageLacking[u] > Negligible;
        }
        if (count == 0 && fundedBy[v] == 0)
            return;

        var d = odds.Length;
        for (int turn = 0, k = random.Next(d); turn < d; turn++, k = k + 1 == d ? 0 : k + 1)
        {
            var current = resources[(v * d) + k];
            if (current == 0 && !anyShort)
                continue;
            var choice = BestAmount(k, current, bidders.AsSpan(0, count), temperature);
            if (Math.Abs(choice - current) <= Negligible / 10)
                continue;
            Set(v, k, choice);
            anyShort |= choice < current;
        }
    }

    // Only 0 and the amounts at which some bidder is just defended are worth trying.
    private double BestAmount(
        int k,
        double current,
        ReadOnlySpan<(int Target, double PerUnit)> candidates,
        double temperature
    )
    {
        var p = odds[k];
        var elsewhere = spent[k] - current;
        var least = 0.0;
        var count = 0;
        var most = KeepsToBudget ? Math.Max(current, budget - elsewhere) + (Negligible / 10) : budget;
        foreach (var (u, perUnit) in candidates)
        {
            var lacking = powerLacking[(u * odds.Length) + k];
            var amount = current + (lacking * perUnit);
            var shortfall = lacking <= Negligible ? coverageLacking[u] + p : coverageLacking[u];
            if (shortfall <= Negligible || amount <= Negligible || amount > most)
                continue;
            if (KeepsCoverage && lacking <= Negligible)
                least = Math.Max(least, amount);
            offers[count] = amount;
            gains[count++] = bid[u] * (shortfall > p ? p : shortfall + (SliverBonus * (p - shortfall)));
        }
        if (count == 0)
            return 0;
        if (count > 1)
            Array.Sort(offers, gains, 0, count);

        var curve = meanSpent > 0 ? Stiffness / budget : 0;
        var slope =
            (spent[k] > budget * (1 + Negligible) ? fine[k] : 1)
            * Math.Max(0.2 * price[k], price[k] + (curve * (elsewhere - meanSpent)));
        var best = least > 0 ? double.NegativeInfinity : temperature * Gumbel[random.Next(Gumbel.Length)];
        var choice = 0.0;
        var gain = 0.0;
        for (var i = 0; i < count; i++)
        {
            gain += gains[i];
            var score =
                gain
                - (p * offers[i] * (slope + (curve * offers[i] / 2)))
                + (temperature * Gumbel[random.Next(Gumbel.Length)]);
            if (score > best && offers[i] >= least)
            {
                best = score;
                choice = offers[i];
            }
        }
        return choice;
    }

    private void Set(int v, int k, double amount)
    {
        ref var held = ref resources[(v * odds.Length) + k];
        var change = amount - held;
        fundedBy[v] += Math.Sign(amount) - Math.Sign(held);
        held = amount;
        spent[k] += change;

        var members = game.Network.MembersOf(v);
        var weights = game.Network.WeightsOf(v);
        for (var i = 0; i < members.Length; i++)
        {
            ref var lacking = ref powerLacking[(members[i] * odds.Length) + k];
            var wasDefended = lacking <= Negligible;
            lacking -= weights[i] * change;
            if (wasDefended != lacking <= Negligible)
                coverageLacking[members[i]] += wasDefended ? odds[k] : -odds[k];
        }
    }
}
