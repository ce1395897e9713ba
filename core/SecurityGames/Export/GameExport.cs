using LanguageExt;

namespace SecurityGames;

/// <summary>Writes a game for other tools.</summary>
public static class GameExport
{
    internal static readonly string[] Extensions = [".lp", ".mps", ".nfg"];

    /// <summary>By the extension: LP_f in CPLEX's .lp format or in free .mps, or the normal form of a small game as Gambit's .nfg.</summary>
    public static Fin<Unit> Write(Game game, string path) =>
        OutputFiles.TryWrite(() =>
            [
                Output.Text(
                    path,
                    OutputFiles.Extension(path, Extensions) switch
                    {
                        ".lp" => writer => FractionalProgramText.WriteLp(writer, game),
                        ".mps" => writer => FractionalProgramText.WriteMps(writer, game),
                        _ => writer => NormalForm.Write(writer, game),
                    }
                ),
            ]
        );
}
