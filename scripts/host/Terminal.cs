using System.Text.Json;

namespace SecurityGames.Host;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
}

/// <summary>Results go to standard output, and everything else to standard error.</summary>
internal static class Terminal
{
    public static void Error(string message) => Console.Error.WriteLine($"error: {TerminalText.Safe(message)}");

    public static void Warn(string message) => Console.Error.WriteLine($"warning: {TerminalText.Safe(message)}");

    public static void Print(params IEnumerable<Block> blocks) => TerminalText.Write(Console.Out, blocks);

    public static void PrintJson(Action<Utf8JsonWriter> writeMembers)
    {
        using var output = Console.OpenStandardOutput();
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
        output.Write("\n"u8);
    }
}
