namespace WaveguideDelay.Tests.Support;

/// <summary>An empty rectangular guide with ideal walls, written in wavenumbers so that it shares no code or form with the core.</summary>
internal readonly record struct Textbook(double WidthM)
{
    public const double C = 299_792_458;
    public const double Mu0 = 4e-7 * Math.PI;

    public static readonly Textbook Wr90 = new(0.9 * Inch);
    public static readonly Textbook Wr112 = new(1.122 * Inch);
    public static readonly Textbook Wr15 = new(0.148 * Inch);
    public static readonly Textbook Wr19 = new(0.188 * Inch);

    public double CutoffHz => C / (2 * WidthM);

    private double Kc => Math.PI / WidthM;

    public static double K(double f) => Math.Tau * f / C;

    public double Beta(double f) => Math.Sqrt((K(f) * K(f)) - (Kc * Kc));

    public double Delay(double f) => K(f) / (C * Beta(f));

    public double Slope(double f) => -Math.Tau * Kc * Kc / (C * C * Math.Pow(Beta(f), 3));

    public double Curvature(double f) => 3 * Math.Tau * Math.Tau * Kc * Kc * K(f) / (C * C * C * Math.Pow(Beta(f), 5));

    public static double Simpson(Func<double, double> integrand, double from, double to, int panels = 2000) => (to - from) / (6 * panels)
        * Enumerable.Range(0, (2 * panels) + 1).Sum(i => (i == 0 || i == 2 * panels ? 1 : i % 2 == 1 ? 4 : 2) * integrand(from + ((to - from) * i / (2 * panels))));

    /// <summary>The five-point central difference.</summary>
    public static double Derivative(Func<double, double> function, double at, double step) =>
        ((8 * (function(at + step) - function(at - step))) - function(at + (2 * step)) + function(at - (2 * step))) / (12 * step);
}
