using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace SecurityGames.Host;

/// <summary>
/// A Jupyter kernel. Requests on the shell channel wait their turn on one thread, and those on the control channel are
/// answered at once, so that a running cell can be interrupted.
/// </summary>
internal sealed class Kernel(Channels channels)
{
    private static readonly TimeSpan BetweenBatches = TimeSpan.FromMilliseconds(50);

    private volatile Request? running;
    private volatile Action? interrupt;
    private int count;

    public static JsonObject Language =>
        new()
        {
            ["name"] = "csharp",
            ["version"] = "14",
            ["mimetype"] = "text/x-csharp",
            ["file_extension"] = ".csx",
            ["pygments_lexer"] = "csharp",
            ["codemirror_mode"] = "text/x-csharp",
        };

    private Evaluator Evaluator => field ??= new(Environment.CurrentDirectory);

    private TextWriter Out => field ??= Stream("stdout");

    private TextWriter Errors => field ??= Stream("stderr");

    public void Run()
    {
        var queue = new BlockingCollection<Request>();
        using var onSignal = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            interrupt?.Invoke();
        });
        Console.SetOut(Out);
        Console.SetError(Errors);
        Console.SetIn(TextReader.Null);
        Screen.Collector = block =>
            Publish("display_data", new() { ["data"] = MimeBundle.Of([block]), ["metadata"] = new JsonObject() });
        using var batches = new Alarm(Flush, BetweenBatches, BetweenBatches);
        new Thread(() => Work(queue)) { IsBackground = true }.Start();
        channels.Publish("status", null, new() { ["execution_state"] = "starting" });
        channels.Listen(queue.Add, request => Answer(request, onControl: true, () => Control(request)));
    }

    /// <summary>Jupyter counts code points, and .NET counts UTF-16 units.</summary>
    private static int CaretOf(Request request) =>
        request
            .Code.EnumerateRunes()
            .Take((int?)request.Content["cursor_pos"] ?? int.MaxValue)
            .Sum(letter => letter.Utf16SequenceLength);

    private static int CodePoints(string text) => text.EnumerateRunes().Count();

    private static JsonObject Fault(string text) =>
        new()
        {
            ["ename"] = "Error",
            ["evalue"] = text.Split('\n')[0],
            ["traceback"] = new JsonArray([.. text.Split('\n').Select(line => (JsonNode)line)]),
        };

    private void Work(BlockingCollection<Request> queue)
    {
        // The compiler's first run takes seconds, which are better spent while the user is still typing.
        Evaluator.Run("Example1().Budget", "warm-up", CancellationToken.None);
        var toAbort = 0;
        foreach (var request in queue.GetConsumingEnumerable())
        {
            var isAborted = toAbort-- > 0 && request.Kind == "execute_request";
            Answer(request, onControl: false, () =>
            {
                var reply = isAborted ? new() { ["status"] = "aborted" } : Shell(request);

                // Cells that were queued behind one that failed would only fail in turn.
                if (reply?["status"]?.ToString() == "error" && request.Says("stop_on_error"))
                    toAbort = queue.Count;
                return reply;
            });
        }
    }

    private void Answer(Request request, bool onControl, Func<JsonObject?> answer)
    {
        channels.Publish("status", request, new() { ["execution_state"] = "busy" });
        if (Guarded(answer) is { } reply)
        {
            reply["status"] ??= "ok";
            channels.Reply(request, reply, onControl);
        }

        channels.Publish("status", request, new() { ["execution_state"] = "idle" });
        if (request.Kind == "shutdown_request")
            channels.Close();

        // Whatever goes wrong with one request, the kernel lives on.
        static JsonObject? Guarded(Func<JsonObject?> answer)
        {
            try
            {
                return answer();
            }
            catch (Exception thrown)
            {
                var fault = Fault(ScriptErrors.Of(thrown));
                fault["status"] = "error";
                return fault;
            }
        }
    }

    private JsonObject? Control(Request request)
    {
        if (request.Kind is "interrupt_request" or "shutdown_request")
            interrupt?.Invoke();
        return request.Kind switch
        {
            "interrupt_request" => [],
            "shutdown_request" => new() { ["restart"] = request.Says("restart") },
            "kernel_info_request" => new()
            {
                ["protocol_version"] = Wire.Version,
                ["implementation"] = "secgames",
                ["implementation_version"] = typeof(Kernel).Assembly.GetName().Version!.ToString(3),
                ["language_info"] = Language,
                ["banner"] = "SecurityGames. The Prelude is loaded: try Auto(Example2()).",
                ["help_links"] = new JsonArray(),
            },
            _ => null,
        };
    }

    private JsonObject? Shell(Request request) =>
        request.Kind switch
        {
            "execute_request" => Execute(request),
            "complete_request" => Complete(request),
            "inspect_request" => Inspect(request),
            "is_complete_request" => Evaluator.IsComplete(request.Code)
                ? new() { ["status"] = "complete" }
                : new() { ["status"] = "incomplete", ["indent"] = "" },
            "history_request" => new() { ["history"] = new JsonArray() },
            "comm_info_request" => new() { ["comms"] = new JsonObject() },
            _ => Control(request),
        };

    private JsonObject Execute(Request request)
    {
        running = request;

        // It is never disposed of: a task that the cell starts may use its token for as long as it likes.
        var stop = new CancellationTokenSource();
        interrupt = stop.Cancel;
        count += request.Says("silent") ? 0 : 1;
        Publish("execute_input", new() { ["code"] = request.Code, ["execution_count"] = count });
        var (value, error) = Evaluator.Run(request.Code, $"cell {count}", stop.Token);
        Flush();
        if (value.Count > 0)
            Publish(
                "execute_result",
                new()
                {
                    ["data"] = MimeBundle.Of(value),
                    ["metadata"] = new JsonObject(),
                    ["execution_count"] = count,
                }
            );
        if (error is null)
            return new()
            {
                ["execution_count"] = count,
                ["payload"] = new JsonArray(),
                ["user_expressions"] = new JsonObject(),
            };

        Publish("error", Fault(error));
        var reply = Fault(error);
        reply["status"] = "error";
        reply["execution_count"] = count;
        return reply;
    }

    private JsonObject Complete(Request request)
    {
        var caret = CaretOf(request);
        var (start, choices) = new Assistant(Evaluator).Complete(request.Code, caret);
        return new()
        {
            ["matches"] = new JsonArray([.. choices.Select(choice => (JsonNode)choice.Key)]),
            ["cursor_start"] = CodePoints(request.Code[..start]),
            ["cursor_end"] = CodePoints(request.Code[..caret]),
            ["metadata"] = new JsonObject(),
        };
    }

    private JsonObject Inspect(Request request)
    {
        var help = new Assistant(Evaluator).Explain(request.Code, CaretOf(request));
        return new()
        {
            ["found"] = help is not null,
            ["data"] = help is null ? [] : new JsonObject { ["text/plain"] = help },
            ["metadata"] = new JsonObject(),
        };
    }

    /// <summary>Sends output of the running cell, after any text that it printed before.</summary>
    private void Publish(string kind, JsonObject content)
    {
        if (kind != "stream")
            Flush();
        if (running?.Says("silent") == false)
            channels.Publish(kind, running, content);
    }

    private StreamedText Stream(string name) =>
        new(text => Publish("stream", new() { ["name"] = name, ["text"] = text }));

    private void Flush()
    {
        Out.Flush();
        Errors.Flush();
    }
}
