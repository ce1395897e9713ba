using Google.OrTools.LinearSolver;
using SecurityGames.Lp;
using NativeRow = Google.OrTools.LinearSolver.Constraint;

namespace SecurityGames;

/// <summary>A row or a column that OR-Tools holds. Its bounds are sent only when they change.</summary>
internal abstract class LoadedPart
{
    private (double Lower, double Upper) bounds = (double.NaN, double.NaN);

    /// <summary>The last update whose model had it.</summary>
    public int Version { get; set; }

    public void SetBounds(double lower, double upper)
    {
        if (bounds != (lower, upper))
            Send(lower, upper);
        bounds = (lower, upper);
    }

    protected abstract void Send(double lower, double upper);
}

internal sealed class LoadedRow(NativeRow native) : LoadedPart
{
    public LoadedColumn[] Columns = [];

    public NativeRow Native => native;

    public Term[] Terms { get; set; } = [];

    protected override void Send(double lower, double upper) => native.SetBounds(lower, upper);
}

internal sealed class LoadedColumn(Decision decision, Variable native) : LoadedPart
{
    public Decision Decision => decision;

    public Variable Native => native;

    protected override void Send(double lower, double upper) => native.SetBounds(lower, upper);
}
