namespace SecurityGames;

/// <summary>Something with a short name, by which it indexes a decision or a constraint.</summary>
internal interface INamed
{
    string Name { get; }
}
