using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class ExportCommand : Command
{
    public ExportCommand()
        : base("export", "Write a game for other tools")
    {
        var budget = new BudgetFlags(this);
        var output = new Option<string>("--out")
        {
            Required = true,
            HelpName = "FILE",
            Description = "LP_f as .lp or .mps, or a small game's normal form as Gambit .nfg",
        };
        Add(output);
        var input = new GameFlags(this);
        SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            OutputFiles.Extension(path, GameExport.Extensions);
            OutputFiles.Check([path], input.Paths(parsed));
            GameExport.Write(budget.Apply(parsed, input.Load(parsed)), path).OrThrow();
        });
    }
}
