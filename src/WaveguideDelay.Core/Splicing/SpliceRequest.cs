using WaveguideDelay.Units;

namespace WaveguideDelay.Splicing;

/// <summary>What a splice must do. It has an original length or a target slope, not both.</summary>
internal sealed record SpliceRequest(Waveguide Guide, double FrequencyHz, Quantity NewLength)
{
    public double? OriginalLengthM { get; init; }

    public double? TargetSlopeSPerHz { get; init; }

    public double? BandwidthHz { get; init; }

    public double? IncrementM { get; init; }

    public Quantity? TaperLength { get; init; }

    public double? TransitionVswr { get; init; }

    public bool MatchCurvature { get; init; }

    public double TaperLengthM => TaperLength?.Si ?? 0;

    public bool HasTapers => TaperLengthM > 0;

    /// <summary>The run that the equalizer cancels. A target slope stands for the length of the guide that has that slope.</summary>
    public WaveguideRun EqualizedRun()
    {
        double lengthM = OriginalLengthM ?? LengthWithTargetSlopeM();
        bool isPossible = lengthM is >= 0 and < double.PositiveInfinity;
        if (!isPossible)
        {
            throw new WaveguideException(
                Fault.InvalidSplice,
                $"No length of {Guide.Name} has the target slope. "
                + "Give the dispersive guide as -Waveguide, and the coax as -SpliceWaveguide.");
        }

        return new WaveguideRun(Guide, NewLength with { Si = lengthM });
    }

    /// <summary>A length in the unit that the user typed.</summary>
    public string Show(double lengthM, int moreDecimals = 0) => Words.Length(lengthM, NewLength.Unit, moreDecimals);

    private double LengthWithTargetSlopeM() =>
        TargetSlopeSPerHz.GetValueOrDefault() / Guide.Medium.PerMetreAt(FrequencyHz).SlopeSPerHz;
}
