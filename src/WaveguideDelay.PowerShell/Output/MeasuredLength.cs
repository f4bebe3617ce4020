using WaveguideDelay.Analysis;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>The length, and perhaps the width, that fit a measurement. It copies the figures, so that a lot's data can be freed.</summary>
public sealed class MeasuredLength
{
    internal MeasuredLength(MeasuredSweep sweep, LengthFit fit)
    {
        (Name, Path, Parameter, Waveguide) = (sweep.Source.Name, sweep.Source.Path, sweep.Parameter.ToString(), fit.Guide.Name);
        (LengthM, LengthStandardErrorM) = (fit.LengthM, fit.LengthErrorM.OrNull());
        (WidthMm, WidthStandardErrorMm) = (fit.WidthM.Mm(), fit.WidthErrorM.Mm());
        Definition = fit.Guide.DefinitionBesideName;
        ResidualDeg = fit.ResidualRad.Deg();
        double[] fittedHz = fit.Points.FrequenciesHz;
        (StartGHz, StopGHz, Points) = (fittedHz[0] / 1e9, fittedHz[fittedHz.Length - 1] / 1e9, fittedHz.Length);
    }

    public string Name { get; }

    public string Waveguide { get; }

    public double LengthM { get; }

    public double? LengthStandardErrorM { get; }

    public double? WidthMm { get; }

    public double? WidthStandardErrorMm { get; }

    public double? ResidualDeg { get; }

    public string Parameter { get; }

    public double StartGHz { get; }

    public double StopGHz { get; }

    public int Points { get; }

    public string Path { get; }

    public string? Definition { get; }
}
