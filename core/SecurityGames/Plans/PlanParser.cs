using System.Text;
using System.Text.Json;

namespace SecurityGames;

/// <summary>Reads the JSON of a saved plan, and explains a file that is none.</summary>
internal static class PlanParser
{
    public static PlanDocument Read(string path) => InputFile.Read(path, Parse);

    private static PlanDocument Parse(InputFile input)
    {
        var bytes = input.Load();
        var json = AsUtf8(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        try
        {
            RequireCurrentFormat(json, input.Name);
            var document = JsonSerializer.Deserialize(json, PlanJson.Default.PlanDocument)!;
            RefuseInfinities(json, input.Name);
            return document;
        }
        catch (JsonException failure)
        {
            var cause = failure.Message.Split(" Path:")[0];
            var line = (int)(failure.LineNumber ?? 0) + 1;
            throw Failure.Input(
                $"it is not a plan saved with --out plan.json, or is damaged: {cause}",
                input.Name,
                line
            );
        }
    }

    // An editor or a shell may have added a byte-order mark, or saved the file as UTF-16.
    private static ReadOnlySpan<byte> AsUtf8(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, .. var rest] => rest,
            [0xFF, 0xFE, .. var rest] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(rest)),
            [0xFE, 0xFF, .. var rest] => Encoding.UTF8.GetBytes(Encoding.BigEndianUnicode.GetString(rest)),
            _ => bytes,
        };

    private static void RequireCurrentFormat(ReadOnlySpan<byte> json, string file)
    {
        var heading = JsonSerializer.Deserialize(json, PlanJson.Default.Heading);
        var version = heading?.Format == PlanDocument.FormatName ? heading.Version : null;
        if (version > PlanDocument.LatestVersion)
            throw Failure.Input($"it is in format version {version}, which needs a later release", file);
        if (version is null or < 1)
            throw Failure.Input("it is JSON, but not a saved plan; make one with solve --out plan.json", file);
    }

    // The serializer reads 1e999 as infinity, which it then cannot write for the digest.
    private static void RefuseInfinities(ReadOnlySpan<byte> json, string file)
    {
        var reader = new Utf8JsonReader(json);
        while (reader.Read())
        {
            if (reader.TokenType != JsonTokenType.Number)
                continue;
            if (reader.TryGetDouble(out var number) && double.IsFinite(number))
                continue;
            var line = json[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1;
            throw Failure.Input("a number is too large", file, line);
        }
    }
}
