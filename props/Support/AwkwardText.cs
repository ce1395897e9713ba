namespace SecurityGames.Props;

/// <summary>Text that means something to one file format or another.</summary>
internal static class AwkwardText
{
    private const string Characters = "a70 ,;\"'=-@#%é漢\t\n.|\\{";
    private static readonly string[] Words = ["NA", "id", "source", "target"];

    public static Gen<string> Piece => Gen.Elements(Characters.Select(char.ToString).Concat(Words));
}
