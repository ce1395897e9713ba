using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace SecurityGames.Host;

/// <summary>Reads submissions on a terminal, with editing, history and completion.</summary>
internal sealed class LineEditor(Assistant assistant) : PromptCallbacks
{
    /// <summary>The submissions, until Ctrl-D. Ctrl-C abandons the one that is being typed.</summary>
    public IEnumerable<string> Submissions()
    {
        // Enter always submits, so that a list of completions that is open cannot swallow it.
        var keys = new KeyBindings(commitCompletion: new(new KeyPressPattern(ConsoleKey.Tab)));
        var history = CacheFolder.Path is { } folder ? Path.Combine(folder, "history") : null;
        if (history is not null && !File.Exists(history))
            CacheFolder.Write(history, []);
        var prompt = new Prompt(history, this, configuration: new(keyBindings: keys, prompt: "> "));
        try
        {
            while (true)
            {
                var result = prompt.ReadLineAsync().GetAwaiter().GetResult();

                // While a submission runs, Ctrl-C must be a signal again.
                Console.TreatControlCAsInput = false;
                if (result.IsSuccess || result is KeyPressCallbackResult)
                    yield return result.Text;
            }
        }
        finally
        {
            prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [
            (new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) =>
                Task.FromResult<KeyPressCallbackResult?>(text.Length == 0 ? new(Repl.Exit, output: null) : null)
            ),
        ];

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    )
    {
        var isEnter = keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: 0 };
        var newLine = new KeyPress(new('\n', ConsoleKey.Enter, shift: true, alt: false, control: false));
        return Task.FromResult(isEnter && !Repl.IsFinished(text + "\n") ? newLine : keyPress);
    }

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    )
    {
        var typed = keyPress.ConsoleKeyInfo.KeyChar;
        return Task.FromResult(
            !text.StartsWith('#') && (typed == '.' || SyntaxFacts.IsIdentifierStartCharacter(typed))
        );
    }

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text,
        int caret,
        TextSpan spanToBeReplaced,
        CancellationToken cancellationToken
    ) => Task.FromResult<IReadOnlyList<CompletionItem>>([.. assistant.Complete(text, caret).Choices.Select(Item)]);

    private static CompletionItem Item(IGrouping<string, ISymbol> choice) =>
        new(choice.Key, getExtendedDescription: _ => Task.FromResult(new FormattedString(Documentation.Of(choice))));
}
