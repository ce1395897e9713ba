using System.Text.RegularExpressions;

namespace SecurityGames.Host;

/// <summary>
/// The everyday part of TeX mathematics as MathML, which browsers set without scripts or fonts of ours. A command
/// that it does not know is shown as typed.
/// </summary>
internal sealed partial class TexMath
{
    private static readonly Dictionary<string, string> Letters = Table(
        "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω "
            + "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω infty ∞ emptyset ∅ ell ℓ partial ∂ nabla ∇"
    );

    private static readonly Dictionary<string, string> Operators = Table(
        "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ ll ≪ gg ≫ propto ∝ cdot ⋅ times × pm ± in ∈ notin ∉ subset ⊂ subseteq ⊆ supseteq ⊇ cup ∪ cap ∩ setminus ∖ "
            + "to → rightarrow → leftarrow ← gets ← Rightarrow ⇒ implies ⟹ iff ⟺ mapsto ↦ forall ∀ exists ∃ land ∧ lor ∨ neg ¬ mid ∣ dots … ldots … cdots ⋯ "
            + "lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ | ‖ { { } } % % # # _ _ & & int ∫"
    );

    private static readonly Dictionary<string, string> WithLimits = Table(
        "sum ∑ prod ∏ bigcup ⋃ bigcap ⋂ max max min min lim lim sup sup inf inf"
    );
    private static readonly Dictionary<string, string> Accents = Table(
        "tilde ~ widetilde ~ hat ^ bar ¯ overline ¯ vec →"
    );
    private static readonly Dictionary<string, string> Spaces = Table(
        ", 0.17em : 0.22em ; 0.28em ! 0em quad 1em qquad 2em"
    );
    private static readonly string[] Functions = ["log", "ln", "exp", "sin", "cos", "arg", "gcd", "Pr", "mod", "bmod"];

    private readonly Queue<string> tokens;

    private TexMath(string tex) => tokens = new(Token().Matches(tex).Select(match => match.Value));

    public static Html Of(string tex, bool display) =>
        Html.Of($"<math display=\"{(display ? "block" : "inline")}\">{new TexMath(tex).Lines()}</math>");

    private static Dictionary<string, string> Table(string pairs) =>
        pairs.Split(' ').Chunk(2).ToDictionary(pair => "\\" + pair[0], pair => pair[1]);

    [GeneratedRegex(
        @"\\(?:text|textrm|mathrm|mathsf|textsf|operatorname|begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|[\uD800-\uDBFF].|\S"
    )]
    private static partial Regex Token();

    private static string Braced(string token) => token[(token.IndexOf('{', StringComparison.Ordinal) + 1)..^1];

    private static bool IsEnd(string token) => token.StartsWith(@"\end", StringComparison.Ordinal);

    /// <summary>Rows divided by \\ and columns by &amp;, up to the end of the environment.</summary>
    private Html Lines(bool leftAligned = false)
    {
        List<List<Html>> rows =
        [
            [Row()],
        ];
        while (tokens.TryDequeue(out var divider) && !IsEnd(divider))
        {
            if (divider == @"\\")
                rows.Add([]);
            rows[^1].Add(Row());
        }
        return rows is [[var only]]
            ? only
            : Html.Of(
                $"<mtable displaystyle=\"true\">{rows.Select(row => Html.Of($"<mtr>{row.Select(Cell)}</mtr>"))}</mtable>"
            );

        Html Cell(Html content, int column) =>
            Html.Of(
                $"<mtd style=\"text-align:{(leftAligned || column % 2 == 1 ? "left" : "-webkit-right")}\">{content}</mtd>"
            );
    }

    private Html Row()
    {
        var items = new List<Html>();
        while (tokens.TryPeek(out var next) && next is not ("}" or "&" or @"\\" or @"\right") && !IsEnd(next))
            items.Add(Scripted());
        return Html.Of($"<mrow>{items}</mrow>");
    }

    private Html Scripted()
    {
        var limits = WithLimits.ContainsKey(tokens.Peek());
        var (body, below, above) = (Atom(), (Html?)null, (Html?)null);
        while (tokens.TryPeek(out var next) && next is "_" or "^")
            (below, above) = tokens.Dequeue() == "_" ? (Argument(), above) : (below, Argument());
        var tag = (below, above) switch
        {
            (null, null) => null,
            (_, null) => limits ? "munder" : "msub",
            (null, _) => limits ? "mover" : "msup",
            _ => limits ? "munderover" : "msubsup",
        };
        return tag is null ? body : Html.Of($"<{tag}>{body}{below ?? Html.Empty}{above ?? Html.Empty}</{tag}>");
    }

    // As in TeX, an argument without braces is one digit: \frac12.
    private Html Argument()
    {
        if (!tokens.TryPeek(out var next) || next.Length == 1 || !char.IsAsciiDigit(next[0]))
            return Atom();
        string[] rest = [next[1..], .. tokens.Skip(1)];
        tokens.Clear();
        foreach (var token in rest)
            tokens.Enqueue(token);
        return Html.Of($"<mn>{next[..1]}</mn>");
    }

    private Html Atom() =>
        !tokens.TryDequeue(out var token)
            ? Html.Of($"<mrow></mrow>")
            : token switch
            {
                "{" => Closed(Row(), "}"),
                @"\frac" or @"\tfrac" or @"\dfrac" => Html.Of($"<mfrac>{Argument()}{Argument()}</mfrac>"),
                @"\sqrt" => Html.Of($"<msqrt>{Argument()}</msqrt>"),
                @"\mathbf" or @"\boldsymbol" or @"\bm" or @"\mathbb" => Html.Of(
                    $"<mrow style=\"font-weight:bold\">{Argument()}</mrow>"
                ),
                @"\mathcal" or @"\mathit" or @"\big" or @"\Big" or @"\bigl" or @"\bigr" => Argument(),
                @"\left" => Html.Of($"<mrow>{Fence()}{Closed(Row(), @"\right")}{Fence()}</mrow>"),
                @"\ " or "~" => Html.Of($"<mspace width=\"0.3em\"/>"),
                ['\\', 'b', 'e', 'g', 'i', 'n', .., '}'] => Braced(token) == "cases"
                    ? Html.Of($"<mrow><mo>{"{"}</mo>{Lines(leftAligned: true)}</mrow>")
                    : Lines(),
                ['\\', _, _, .., '}'] => Html.Of($"<mtext>{Braced(token).Replace(' ', '\u00A0')}</mtext>"),
                _ when Accents.TryGetValue(token, out var accent) => Html.Of(
                    $"<mover accent=\"true\">{Argument()}<mo>{accent}</mo></mover>"
                ),
                _ when Spaces.TryGetValue(token, out var width) => Html.Of($"<mspace width=\"{width}\"/>"),
                _ when WithLimits.TryGetValue(token, out var name) => Html.Of(
                    $"<mo movablelimits=\"true\" lspace=\"0.1em\" rspace=\"0.15em\">{name}</mo>"
                ),
                _ when Functions.Contains(token[1..]) => Html.Of(
                    $"<mo lspace=\"0.15em\" rspace=\"0.15em\">{token[1..]}</mo>"
                ),
                _ when Letters.TryGetValue(token, out var letter) => Html.Of($"<mi>{letter}</mi>"),
                _ when char.IsAsciiDigit(token[0]) => Html.Of($"<mn>{token}</mn>"),
                _ when char.IsLetter(token[0]) => Html.Of($"<mi>{token}</mi>"),
                "|" or "/" or @"\|" => Html.Of(
                    $"<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{Symbol(token)}</mo>"
                ),
                _ => Html.Of($"<mo stretchy=\"false\">{Symbol(token)}</mo>"),
            };

    private static string Symbol(string token) =>
        token switch
        {
            "-" => "−",
            "'" => "′",
            "*" => "∗",
            _ => Operators.GetValueOrDefault(token, token),
        };

    private Html Fence() =>
        tokens.TryDequeue(out var token) && token != "." ? Html.Of($"<mo>{Symbol(token)}</mo>") : Html.Empty;

    private Html Closed(Html inside, string closer)
    {
        if (tokens.TryPeek(out var next) && next == closer)
            tokens.Dequeue();
        return inside;
    }
}
