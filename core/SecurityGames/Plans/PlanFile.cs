using System.Text;
using System.Text.Json;
using LanguageExt;

namespace SecurityGames;

/// <summary>Saves, opens and checks plans.</summary>
public static class PlanFile
{
    internal static readonly string[] Extensions = [".json", ".csv"];

    /// <summary>Saves the whole plan as .json, or its allocations as .csv.</summary>
    public static Fin<Unit> Write(Plan plan, string path) => OutputFiles.TryWrite(() => [OutputFor(plan, path)]);

    /// <summary>Saves each target's coverage, loss and odds of attack as CSV.</summary>
    public static Fin<Unit> WriteCoverage(Plan plan, string path) =>
        OutputFiles.TryWrite(CsvTables.Coverage(path, plan.Game, plan.Coverage, plan.Certificate));

    /// <summary>Saves the plan's report, as one self-contained page.</summary>
    public static Fin<Unit> WriteReport(Plan plan, string path) =>
        OutputFiles.TryWrite(PlanReport.OutputFor(plan, path));

    /// <summary>Opens a saved plan, and refuses one that fails any check that arithmetic can make.</summary>
    public static Fin<Plan> Read(string path) =>
        Failure.Catch(() =>
        {
            var (plan, check) = PlanChecker.Check(Parse(path), new(canceled: true));
            return plan is not null && check.Passed
                ? plan
                : throw new SecurityGamesException(
                    check
                        .Findings.Where(finding => finding.Outcome == CheckOutcome.Failed)
                        .Select(finding => new InputError($"check {finding}", path))
                );
        });

    /// <summary>Recomputes each claim of a saved plan. A claim that needs a search is left unsettled if that is stopped.</summary>
    public static Fin<PlanCheck> Check(string path, CancellationToken stop = default) =>
        Failure.Catch(() => PlanChecker.Check(Parse(path), stop).Check);

    internal static Output OutputFor(Plan plan, string path) =>
        OutputFiles.Extension(path, Extensions) == ".csv" ? CsvTables.Plan(path, plan) : new(path, stream =>
            {
                JsonSerializer.Serialize(stream, PlanMapping.ToDocument(plan), PlanJson.Default.PlanDocument);
                Limits.Require(
                    stream.Position,
                    Limits.BufferedBytes,
                    "bytes in a saved plan (the comb is more compact)",
                    path
                );
                stream.Write("\n"u8);
            });

    private static PlanDocument Parse(string path) => InputFile.Read(path, input =>
        {
            var bytes = input.Load();
            ReadOnlySpan<byte> json = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
            json = json switch
            {
                [0xEF, 0xBB, 0xBF, ..] => json[3..],
                [0xFF, 0xFE, ..] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(json[2..])),
                [0xFE, 0xFF, ..] => Encoding.UTF8.GetBytes(Encoding.BigEndianUnicode.GetString(json[2..])),
                _ => json,
            };
            try
            {
                var document = JsonSerializer.Deserialize(json, PlanJson.Default.Heading) switch
                {
                    { Format: PlanDocument.FormatName, Version: PlanDocument.CurrentVersion } =>
                        JsonSerializer.Deserialize(json, PlanJson.Default.PlanDocument)!,
                    { Format: PlanDocument.FormatName, Version: > PlanDocument.CurrentVersion and var later } =>
                        throw Failure.Input(
                            $"it is in format version {later}, which needs a later release",
                            input.Name
                        ),
                    _ => throw Failure.Input(
                        "it is JSON, but not a saved plan; make one with solve --out plan.json",
                        input.Name
                    ),
                };
                RefuseInfinities(json, input.Name);
                return document;
            }
            catch (JsonException failure)
            {
                throw Failure.Input(
                    $"it is not a plan saved with --out plan.json, or is damaged: {failure.Message.Split(" Path:")[0]}",
                    input.Name,
                    (int)(failure.LineNumber ?? 0) + 1
                );
            }
        });

    // The serializer reads 1e999 as infinity, which it then cannot write for the digest.
    private static void RefuseInfinities(ReadOnlySpan<byte> json, string file)
    {
        for (var reader = new Utf8JsonReader(json); reader.Read(); )
        {
            if (
                reader.TokenType == JsonTokenType.Number
                && !(reader.TryGetDouble(out var number) && double.IsFinite(number))
            )
            {
                throw Failure.Input(
                    "a number is too large",
                    file,
                    json[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1
                );
            }
        }
    }
}
