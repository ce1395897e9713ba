using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SecurityGames.Host;

/// <summary>Resolves <c>#load</c>, and decodes the file just as the main script is decoded.</summary>
internal sealed class LoadResolver(string folder) : SourceFileResolver([], folder)
{
    public override SourceText ReadText(string resolvedPath) =>
        SourceText.From(ScriptSource.Read(resolvedPath, Terminal.Warn).Text, Encoding.UTF8);
}
