using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis.Faults;

/// <summary>How far a sweep can look along a run.</summary>
/// <param name="RangeM">A reflection further than this shows again, that much nearer.</param>
/// <param name="FrontM">Where the search starts: a little in front of the port, so that a peak at the port is whole.</param>
/// <param name="EndM">The run's end, or as far as the sweep allows where it has none.</param>
internal sealed record Reach(double RangeM, double FrontM, double EndM, double FinestCellM, double CoarsestCellM)
{
    private const double FrontCells = 3;

    // A reflection within a cell of the end still belongs to the run.
    private const double SpareCells = FrontCells + 2;

    /// <summary>From the front to here, no place can be taken for another.</summary>
    public double UnfoldedM => FrontM + RangeM;

    public static Reach Of(FaultSweep sweep, RunLayout layout, Focus focus)
    {
        double[] cellsM = [.. focus.Path.Legs.Select(focus.CellM)];
        double rangeM = focus.Path.RangeM(sweep.Points);
        double spareM = SpareCells * cellsM.Max();
        double neededM = (layout.HasEnd ? layout.LengthM : 0) + spareM;
        if (rangeM <= neededM)
        {
            throw TooCoarse(sweep, layout, rangeM, neededM);
        }

        double endM = layout.HasEnd ? layout.LengthM : rangeM - spareM;
        return new Reach(rangeM, -FrontCells * cellsM.Max(), endM, cellsM.Min(), cellsM.Max());
    }

    /// <summary>Words for the even sweep of the same band that reaches a distance. Its lowest frequency is the slowest.</summary>
    public static string SweepToReach(double distanceM, FaultSweep sweep, RunLayout layout)
    {
        double delayS = RunPath.Of(layout, [sweep.Points.FrequenciesHz[0]], CancellationToken.None).DelaySAt(distanceM);
        double stepHz = RoundedDown(1 / (2 * delayS));
        double[] sweptHz = sweep.Measured.FrequenciesHz;
        double firstHz = sweptHz[0];
        double lastHz = sweptHz[sweptHz.Length - 1];
        double points = Math.Ceiling((lastHz - firstHz) / stepHz) + 1;
        return $"{Words.Number(points)} points or more from {Words.Band(firstHz, lastHz)} "
            + $"(steps of {Words.Frequency(stepHz)} at most)";
    }

    private static WaveguideException TooCoarse(FaultSweep sweep, RunLayout layout, double rangeM, double neededM)
    {
        string run = layout.HasEnd ? $"{layout.Show(layout.LengthM)} of run" : "placing a fault";
        string stepText = Words.Frequency(sweep.Points.LargestStep(sweep.Points.FrequenciesHz), 4);
        return sweep.Measured.Refuse(
            Fault.NotEnoughData,
            $"the sweep is too coarse for {run}. Its steps of up to {stepText} reach {layout.ShowRoughly(rangeM)} "
            + $"of the {layout.ShowRoughly(neededM)} needed, and a fault further along would show at a false distance. "
            + $"Sweep {SweepToReach(neededM, sweep, layout)}, or a narrower band.");
    }

    // To three digits.
    private static double RoundedDown(double value)
    {
        double lastDigit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 2);
        return Math.Floor(value / lastDigit) * lastDigit;
    }
}
