namespace SecurityGames;

/// <summary>A number that moves geometrically from one value to another, as progress goes from 0 to 1.</summary>
internal readonly record struct Ramp(float Start, float End)
{
    public float At(float progress) => Start * MathF.Pow(End / Start, progress);
}
