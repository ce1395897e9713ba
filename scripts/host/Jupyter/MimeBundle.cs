using System.Text.Json.Nodes;

namespace SecurityGames.Host;

/// <summary>Blocks in the forms that Jupyter can show: always as text, and as HTML where that says more.</summary>
internal static class MimeBundle
{
    /// <summary>Keeps a frame as high as what is in it.</summary>
    private static readonly Html Fitting = Html.Trusted(
        """
        <style>main { padding: 0; margin: 0; display: flow-root; } body { font-size: 16px; }</style>
        <script>new ResizeObserver(([{ target }]) => (frameElement.style.height = `${target.offsetHeight + 4}px`))
          .observe(document.querySelector("main"));</script>
        """
    );

    public static JsonObject Of(IReadOnlyList<Block> blocks)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TerminalText.Write(text, blocks);
        var bundle = new JsonObject { ["text/plain"] = text.ToString().TrimEnd('\n') };
        if (!blocks.All(block => block is Block.Paragraph or Block.Preformatted))
            bundle["text/html"] = Html.Of($"<div class=\"tex2jax_ignore mathjax_ignore\">{blocks.Select(Inline)}</div>")
                .ToString();
        return bundle;
    }

    // Jupyter styles tables and pictures well. What needs our own styles or scripts gets a page of its own in a frame.
    private static Html Inline(Block block) =>
        block switch
        {
            Block.Figures figures => Page.Of(
                new Block.Grid(
                    ["", "", ""],
                    [.. figures.Items.Select(figure => new[] { figure.Label, figure.Value, figure.Remark })]
                )
            ),
            Block.Stepper or Block.Comb or Block.Rounds or Block.Water or Block.NetworkMap => Html.Of(
                $"<iframe style=\"width:100%;height:560px;border:0\" "
                    + $"srcdoc=\"{Page.Document("", [Page.Of(block), Fitting]).ToString()}\"></iframe>"
            ),
            _ => Page.Of(block),
        };
}
