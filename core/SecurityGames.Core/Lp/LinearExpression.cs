using System.Runtime.InteropServices;

namespace SecurityGames.Lp;

/// <summary>A decision and its coefficient.</summary>
/// <param name="Coefficient">What the decision is multiplied by.</param>
/// <param name="Decision">The decision.</param>
public readonly record struct Term(double Coefficient, Decision Decision);

/// <summary>
/// A constant plus a weighted sum of decisions. Operators build a tree in constant time, which is flattened once,
/// without recursion. Note that <c>==</c> states a constraint; compare with <see cref="Equals(object)"/>.
/// </summary>
public class LinearExpression
{
    private const int SmallTree = 1024;
    private readonly LinearExpression? left;
    private readonly LinearExpression? right;
    private readonly double leftScale;
    private readonly double rightScale;
    private readonly long size = 1;
    private Term[]? terms;

    /// <summary>From terms whose decisions are distinct.</summary>
    internal LinearExpression(Term[] distinct, double constant = 0)
    {
        terms = distinct;
        Constant = constant;
        size = distinct.Length + 1;
    }

    private protected LinearExpression() => terms = [new(1, (Decision)this)];

    private LinearExpression(double leftScale, LinearExpression left, double rightScale, LinearExpression right)
    {
        this.leftScale = leftScale;
        this.left = left;
        this.rightScale = rightScale;
        this.right = right;
        Constant = (leftScale * left.Constant) + (rightScale * right.Constant);
        size = left.size + right.size;
    }

    /// <summary>The part that depends on no decision.</summary>
    public double Constant { get; }

    /// <summary>Each decision once, in order of first appearance.</summary>
    public ValueArray<Term> Terms => (terms ??= Flatten()).Freeze();

    private static LinearExpression Zero { get; } = new([]);

    /// <summary>A number as an expression.</summary>
    public static implicit operator LinearExpression(double constant) => new([], constant);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression left, LinearExpression right) => Combine(left, 1, right);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression left, LinearExpression right) =>
        Combine(left, -1, right);

    /// <summary>The negation.</summary>
    public static LinearExpression operator -(LinearExpression expression) => -1 * expression;

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(double factor, LinearExpression expression) =>
        new(factor, expression, 0, Zero);

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(LinearExpression expression, double factor) => factor * expression;

    /// <summary>A fraction.</summary>
    public static LinearExpression operator /(LinearExpression expression, double divisor) => 1 / divisor * expression;

    /// <summary>The constraint left ≤ right.</summary>
    public static Constraint operator <=(LinearExpression left, LinearExpression right) =>
        Constraint.Between(left, Relation.AtMost, right);

    /// <summary>The constraint left ≥ right.</summary>
    public static Constraint operator >=(LinearExpression left, LinearExpression right) =>
        Constraint.Between(left, Relation.AtLeast, right);

    /// <summary>The constraint left = right.</summary>
    public static Constraint operator ==(LinearExpression left, LinearExpression right) =>
        Constraint.Between(left, Relation.EqualTo, right);

    /// <summary>Exists only because C# demands it beside <c>==</c>.</summary>
    [Obsolete("A linear program cannot state 'not equal'.", error: true)]
    public static Constraint operator !=(LinearExpression left, LinearExpression right) =>
        throw new NotSupportedException($"A linear program cannot state {left} ≠ {right}.");

    /// <summary>The sum of any number of expressions.</summary>
    public static LinearExpression Sum(IEnumerable<LinearExpression> expressions) =>
        expressions.Aggregate(Zero, (sum, next) => sum + next);

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is LinearExpression other and not Decision && Constant == other.Constant && Terms == other.Terms;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Constant, Terms);

    /// <inheritdoc/>
    public override string ToString() => ModelText.Sum(Terms, Constant);

    private static LinearExpression Combine(LinearExpression left, double sign, LinearExpression right)
    {
        var sum = new LinearExpression(1, left, sign, right);
        // Flattening when two large halves meet keeps e + e, repeated, from doubling the tree each time.
        return sum.size > SmallTree && Math.Min(left.size, right.size) > sum.size / 4
            ? new(sum.Flatten(), sum.Constant)
            : sum;
    }

    private Term[] Flatten()
    {
        var flat = new List<Term>();
        var positions = new Dictionary<Decision, int>();
        var pending = new Stack<(double Scale, LinearExpression Node)>();
        pending.Push((1, this));
        while (pending.TryPop(out var next))
        {
            if (next.Node.terms is not { } known)
            {
                pending.Push((next.Scale * next.Node.rightScale, next.Node.right!));
                pending.Push((next.Scale * next.Node.leftScale, next.Node.left!));
                continue;
            }
            foreach (var (coefficient, decision) in known)
            {
                ref var position = ref CollectionsMarshal.GetValueRefOrAddDefault(positions, decision, out var seen);
                if (!seen)
                {
                    position = flat.Count;
                    flat.Add(new(0, decision));
                }
                flat[position] = new(flat[position].Coefficient + (next.Scale * coefficient), decision);
            }
        }
        return [.. flat];
    }
}
