using WaveguideDelay.Analysis;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>The group delay at one point of a measurement.</summary>
public sealed class MeasuredDelay
{
    internal readonly DelayPoint Point;
    private readonly string _name;
    private readonly string _parameter;

    internal MeasuredDelay(string name, string parameter, in DelayPoint point) =>
        (_name, _parameter, Point) = (name, parameter, point);

    public string Name => _name;

    public string Parameter => _parameter;

    public double FrequencyGHz => Point.FrequencyHz / 1e9;

    public double? GroupDelayNs => Point.DelayS.Ns();

    public double? MagnitudeDb => Point.MagnitudeDb.OrNull();

    public double? PhaseDeg => (-Point.LagRad).Deg();

    public double? ApertureMHz => Point.ApertureHz.MHz();

    public double? ModelDelayNs => Point.ModelDelayS.Ns();

    public double? DeviationNs => (Point.DelayS - Point.ModelDelayS).Ns();

    public double? ApertureCenterGHz => Point.ApertureCentreHz.GHz();
}
