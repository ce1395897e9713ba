using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace SecurityGames.Playground;

/// <summary>What the page asks of the library. Every answer is HTML, in which the student's text is escaped.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Exports
{
    private static SmallStep[] steps = [];

    /// <summary>The page only calls the exports, so there is nothing to do at the start.</summary>
    public static void Main() { }

    /// <summary>The picture for a form; or the field at fault, if there is one, and what is wrong with it.</summary>
    [JSExport]
    public static string[] Show(
        string budget,
        string[] names,
        string[] thresholds,
        string[] amounts,
        bool areValues,
        bool asComb
    )
    {
        try
        {
            var (problem, water) = new Form(budget, names, thresholds, amounts, areValues).Read();
            return
            [
                Html.Of($"{water}{Allowance(problem)}{(asComb ? CombDrawing.Of(problem) : Stepper(problem))}")
                    .ToString(),
            ];
        }
        catch (SecurityGamesException failure)
        {
            return ["", ((InputError)failure.Errors[0]).File ?? "", ((InputError)failure.Errors[0]).Cause];
        }
    }

    /// <summary>A frame of the construction that was last shown.</summary>
    [JSExport]
    public static string Frame(int index) => StepperPlayer.Frame(steps, index).ToString();

    private static Html Allowance(RoundingProblem problem)
    {
        var cost = problem.Thresholds.Select((threshold, u) => threshold * problem.Coverage[u]).Total();
        var sentence =
            $"The wanted coverage {problem.Coverage} costs {cost} on average. The construction allows up to "
            + $"{problem.Allowance}.";
        return Html.Of($"<p class=\"aside\">{sentence}</p>");
    }

    private static Html Stepper(RoundingProblem problem)
    {
        steps = [.. new Construction(problem).SmallSteps];
        var transcript = steps.Select(step => Html.Of($"<li>{step.Explanation}</li>"));
        return Html.Of(
            $"{StepperPlayer.Around(steps, frames: [])}<details><summary>Every step in words</summary><ol "
                + $"id=\"transcript\">{transcript}</ol></details>"
        );
    }
}
