using System.Text;

namespace SecurityGames.Lp;

/// <summary>Prints models as mathematics.</summary>
internal static class ModelText
{
    public static string Indexed<TKey>(string name, TKey key) =>
        key switch
        {
            INamed named => $"{name}[{named.Name}]",
            double number => $"{name}[{Words.Exactly(number)}]",
            _ => $"{name}[{Words.Of(key)}]",
        };

    public static string Sum(ValueArray<Term> terms, double constant)
    {
        var text = new StringBuilder();
        foreach (var (coefficient, decision) in terms.Where(term => term.Coefficient != 0))
        {
            Append(
                coefficient,
                Math.Abs(coefficient) == 1 ? decision.Name : $"{Words.Of(Math.Abs(coefficient))} {decision.Name}"
            );
        }
        if (constant != 0 || text.Length == 0)
            Append(constant, Words.Of(Math.Abs(constant)));
        return text.ToString();

        void Append(double sign, string magnitude) =>
            text.Append(text.Length == 0 ? (sign < 0 ? "-" : "") : (sign < 0 ? " - " : " + ")).Append(magnitude);
    }

    public static string Of(Constraint constraint)
    {
        var relation = constraint.Relation switch
        {
            Relation.AtMost => "≤",
            Relation.AtLeast => "≥",
            _ => "=",
        };
        return $"{Sum(constraint.Terms, 0)} {relation} {Words.Of(constraint.Bound)}";
    }

    public static string Of(Model model)
    {
        var width = model.Constraints.Select(row => row.Name.Length + 1).DefaultIfEmpty().Max();
        var rows = model.Constraints.Select(row => $"  {(row.Name + ":").PadRight(width)} {row}");
        var domains = model
            .Decisions.GroupBy(decision => (decision.Kind, Bounds: model.BoundsOf(decision)))
            .Select(group =>
                "  "
                + Domain(string.Join(", ", group.Select(decision => decision.Name)), group.Key.Kind, group.Key.Bounds)
            );
        return string.Join('\n', [model.Objective.ToString(), "subject to", .. rows, .. domains]);
    }

    private static string Domain(string names, DecisionKind kind, (double Lower, double Upper) bounds)
    {
        if (kind == DecisionKind.Boolean && bounds == (0, 1))
            return $"{names} ∈ {{0, 1}}";
        var range = bounds switch
        {
            (double.NegativeInfinity, double.PositiveInfinity) => $"{names} free",
            (_, double.PositiveInfinity) => $"{names} ≥ {Words.Of(bounds.Lower)}",
            (double.NegativeInfinity, _) => $"{names} ≤ {Words.Of(bounds.Upper)}",
            _ => $"{Words.Of(bounds.Lower)} ≤ {names} ≤ {Words.Of(bounds.Upper)}",
        };
        return kind == DecisionKind.Continuous ? range : range + ", whole";
    }
}
