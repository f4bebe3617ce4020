using WaveguideDelay.Analysis;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>The group delay at one point of a measurement.</summary>
public sealed class MeasuredDelay
{
    internal readonly DelayPoint Point;
    internal readonly DelaySource Source;

    internal MeasuredDelay(DelaySource source, in DelayPoint point) => (Source, Point) = (source, point);

    public string Name => Source.Name;

    public string Parameter => Source.Parameter;

    public double FrequencyGHz => Point.FrequencyHz / 1e9;

    public double? GroupDelayNs => Point.DelayS.Ns();

    public double? MagnitudeDb => Point.MagnitudeDb.OrNull();

    public double? PhaseDeg => (-Point.LagRad).Deg();

    public double? ApertureMHz => Point.ApertureHz.MHz();

    public double? ModelDelayNs => Point.ModelDelayS.Ns();

    public double? DeviationNs => (Point.DelayS - Point.ModelDelayS).Ns();

    public double? ApertureCenterGHz => Point.ApertureCentreHz.GHz();
}
