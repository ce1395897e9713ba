using System.Text.Json;
using System.Text.Json.Nodes;

namespace SecurityGames.Host;

/// <summary>Reads and writes Jupyter's .ipynb files, in format 4.</summary>
internal static class NotebookFile
{
    public const string KernelTitle = "SecurityGames (C#)";

    public static bool IsNamed(string path) => path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    /// <summary>Runs the cells in turn as the kernel would, up to the first error.</summary>
    public static Notebook Run(ScriptSource source, Recording recording)
    {
        var cells = Read(source);
        var evaluator = new Evaluator(source.Folder);
        foreach (var (i, cell) in cells.Index().Where(entry => entry.Item.Code.Length > 0))
        {
            CellTracker.Enter(i);
            var (value, error) = evaluator.Run(
                cell.Code,
                $"{Path.GetFileName(source.Path)}, cell {i + 1}",
                CancellationToken.None
            );
            Screen.Show(value);
            if (error is null)
                continue;
            Console.Error.WriteLine(error);
            return new(source, cells, recording, error);
        }

        return new(source, cells, recording, error: null);
    }

    public static Output OutputFor(string path, Notebook notebook)
    {
        var cells = new JsonArray();
        var count = 0;
        foreach (var ran in notebook.Cells)
        {
            var fold = ran.Cell.Fold is { } title ? $"**{title}.** " : "";
            if (ran.Cell.Prose.Length > 0)
                cells.Add(CellOf("markdown", fold + ran.Cell.Prose));
            if (ran.Cell.Code.Length == 0)
                continue;
            var code = CellOf("code", ran.Cell.Code);
            code["execution_count"] = ++count;
            code["outputs"] = new JsonArray([.. OutputsOf(ran)]);
            cells.Add(code);
        }

        var kernel = new JsonObject
        {
            ["name"] = "secgames",
            ["display_name"] = KernelTitle,
            ["language"] = "csharp",
        };
        var document = new JsonObject
        {
            ["cells"] = cells,
            ["metadata"] = new JsonObject { ["kernelspec"] = kernel, ["language_info"] = Kernel.Language },
            ["nbformat"] = 4,
            ["nbformat_minor"] = 4,
        };
        return Output.Text(path, writer => writer.WriteLine(document.ToString()));
    }

    private static JsonObject CellOf(string kind, string text) =>
        new()
        {
            ["cell_type"] = kind,
            ["metadata"] = new JsonObject(),
            ["source"] = text,
        };

    private static IEnumerable<JsonNode> OutputsOf(RanCell ran)
    {
        foreach (var block in ran.Shown)
            yield return new JsonObject
            {
                ["output_type"] = "display_data",
                ["data"] = MimeBundle.Of([block]),
                ["metadata"] = new JsonObject(),
            };
        if (ran.Error is { } error)
            yield return new JsonObject
            {
                ["output_type"] = "error",
                ["ename"] = "Error",
                ["evalue"] = error,
                ["traceback"] = new JsonArray(error),
            };
    }

    private static List<Cell> Read(ScriptSource source)
    {
        var name = ScriptSource.Shown(source.Path);
        try
        {
            var document = JsonNode.Parse(source.Text) ?? throw new JsonException();
            var language = document["metadata"]?["kernelspec"]?["language"]?.ToString();
            if (language?.ToUpperInvariant() is not (null or "CSHARP" or "C#"))
                throw Failure.Input($"it is a notebook in {Words.Quote(language)}, and secgames runs C#", name);
            return [.. (document["cells"]?.AsArray() ?? throw new JsonException()).Select(ToCell)];
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            throw Failure.Input(
                "it is not a Jupyter notebook of format 4",
                name,
                (int?)(failure as JsonException)?.LineNumber + 1
            );
        }

        static Cell ToCell(JsonNode? cell)
        {
            var text = cell?["source"] is JsonArray lines ? string.Concat(lines) : cell?["source"]?.ToString() ?? "";
            return cell?["cell_type"]?.ToString() == "code"
                ? new(Prose: "", text.TrimEnd())
                : new(text.Trim(), Code: "");
        }
    }
}
