namespace SecurityGames;

public static partial class Prelude
{
    /// <summary>More bars than this cannot be told apart.</summary>
    private const int MostDrawn = 40;

    /// <summary>
    /// Water-filling in an isolated game: each target is a column, and the budget drains them to one level.
    /// </summary>
    public static Picture DrawWaterFilling(Game game) => new(new Block.Water(Drawable(game), ExactFractional(game)));

    /// <summary>The comb, with an offset to drag.</summary>
    public static Picture DrawComb(RoundingProblem problem) =>
        problem.Ids.Count <= MostDrawn ? new(new Block.Comb(problem)) : throw TooLargeToDraw();

    /// <summary>Patching round by round: each target's loss, and the allocation that is added.</summary>
    public static Picture DrawPatching(Game game, int support = 8) =>
        new(new Block.Rounds([.. PatchingSteps(Drawable(game), support)]));

    /// <summary>A small game's network alone, without the table that showing the game adds.</summary>
    public static Picture DrawNetwork(Game game) => new(new Block.NetworkMap(Drawable(game)));

    private static Game Drawable(Game game) => game.Count <= MostDrawn ? game : throw TooLargeToDraw();

    private static SecurityGamesException TooLargeToDraw() =>
        Failure.Input($"a picture takes at most {MostDrawn} targets");
}
