using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NetMQ;
using NetMQ.Sockets;

namespace SecurityGames.Host;

/// <summary>
/// The kernel's five sockets, bound where the connection file says. One thread owns them; any may send.
/// </summary>
internal sealed class Channels : IDisposable
{
    private readonly RouterSocket shell = new();
    private readonly RouterSocket control = new();
    private readonly RouterSocket input = new();
    private readonly PublisherSocket output = new();
    private readonly ResponseSocket heartbeat = new();
    private readonly NetMQQueue<Action> sending = new();
    private readonly NetMQPoller poller;
    private readonly Wire wire;

    public Channels(string connectionFile)
    {
        var connection = InputFile.Read(connectionFile, Parse);
        if (
            Setting("transport") != "tcp"
            || (Setting("key").Length > 0 && Setting("signature_scheme") != "hmac-sha256")
        )
            throw Failure.Input(
                "the kernel takes only the transport tcp and the signature scheme hmac-sha256",
                connectionFile
            );

        wire = new(Setting("key"));
        output.Options.SendHighWatermark = 0;
        Bind(shell, "shell_port");
        Bind(control, "control_port");
        Bind(input, "stdin_port");
        Bind(output, "iopub_port");
        Bind(heartbeat, "hb_port");
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartMessage(heartbeat.ReceiveMultipartMessage());
        sending.ReceiveReady += (_, _) => sending.Dequeue()?.Invoke();
        poller = [shell, control, heartbeat, sending];

        string Setting(string name) =>
            connection[name]?.ToString() ?? throw Failure.Input($"it has no {name}", connectionFile);

        void Bind(NetMQSocket socket, string port)
        {
            var address = $"tcp://{Setting("ip")}:{Setting(port)}";
            try
            {
                socket.Bind(address);
            }
            catch (Exception failure)
                when (failure is NetMQException or System.Net.Sockets.SocketException or FormatException)
            {
                throw Failure.Input($"the kernel cannot listen on {address}: {failure.Message}", connectionFile);
            }
        }
    }

    /// <summary>Passes on each request whose signature is right, until <see cref="Close"/>.</summary>
    public void Listen(Action<Request> onShell, Action<Request> onControl)
    {
        shell.ReceiveReady += (_, _) => Receive(shell, onShell);
        control.ReceiveReady += (_, _) => Receive(control, onControl);
        poller.Run();

        void Receive(RouterSocket socket, Action<Request> act)
        {
            if (wire.Read(socket.ReceiveMultipartMessage()) is { } request)
                act(request);
        }
    }

    public void Reply(Request request, JsonObject content, bool onControl)
    {
        var message = wire.Write(
            request.Route,
            request.Kind.Replace("_request", "_reply", StringComparison.Ordinal),
            request,
            content
        );
        sending.Enqueue(() => (onControl ? control : shell).SendMultipartMessage(message));
    }

    public void Publish(string kind, Request? cause, JsonObject content)
    {
        var message = wire.Write([Encoding.UTF8.GetBytes(kind)], kind, cause, content);
        sending.Enqueue(() => output.SendMultipartMessage(message));
    }

    /// <summary>Stops listening, once all that is waiting has been sent.</summary>
    public void Close() => sending.Enqueue(poller.StopAsync);

    public void Dispose()
    {
        foreach (var part in new IDisposable[] { poller, sending, shell, control, input, output, heartbeat })
            part.Dispose();
    }

    private static JsonObject Parse(InputFile file)
    {
        try
        {
            return JsonNode.Parse(file.Load()) as JsonObject ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Failure.Input("it is not a Jupyter connection file", file.Name);
        }
    }
}
