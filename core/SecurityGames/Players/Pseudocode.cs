namespace SecurityGames;

/// <summary>Algorithms 1 to 4 in a dozen lines, with the one that is running marked.</summary>
internal static class Pseudocode
{
    private static readonly (Move Move, int Depth, string Text)[] Lines =
    [
        (Move.Start, 0, "owe each target its wanted coverage"),
        (Move.ChoosePhase, 0, "while any is owed: does V_max fit R?"),
        (Move.Take, 1, "yes: take the most owed target left"),
        (Move.Stop, 2, "until one does not fit"),
        (Move.Minimum, 2, "ε ← min(the top's lead, least taken)"),
        (Move.Add, 2, "give that allocation probability ε"),
        (Move.Slice, 1, "no: ε ← the lead of V_max"),
        (Move.Grow, 2, "grow arcs, each just past R − θmax"),
        (Move.Repeat, 2, "until an arc would repeat"),
        (Move.DropLeadIn, 2, "drop the arcs before the cycle"),
        (Move.CountLaps, 2, "c ← the laps that the cycle makes"),
        (Move.Share, 2, "give each arc probability ε ÷ c"),
        (Move.Finish, 0, "give what is left to the empty allocation"),
    ];

    public static Html At(Move running)
    {
        return Html.Of($"<ol class=\"pseudocode\">{Lines.Select(Item)}</ol>");

        Html Item((Move Move, int Depth, string Text) line)
        {
            var current = line.Move == running ? "step" : "false";
            return Html.Of(
                $"<li class=\"d{line.Depth}\" aria-current=\"{current}\">{Player.Subscripted(line.Text)}</li>"
            );
        }
    }
}
