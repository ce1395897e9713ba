namespace SecurityGames;

/// <summary>A picture for <c>Show</c>. It is drawn on a page, and becomes a table in a terminal.</summary>
public sealed class Picture
{
    internal Picture(Block block) => Block = block;

    internal Block Block { get; }

    /// <inheritdoc/>
    public override string ToString() => "a picture";
}
