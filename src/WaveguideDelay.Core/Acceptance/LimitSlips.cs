using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>A return loss and a VSWR are both typed as small bare numbers, and either in the other's place passes bad parts.</summary>
internal static class LimitSlips
{
    // A return loss of 3 dB is a VSWR of 5.8. Nobody accepts a part that poor.
    private const double PoorestReturnLossDb = 3;
    private const double PoorestVswr = 6;

    public static IEnumerable<string> Warnings(IEnumerable<LimitLine> limits) => limits.Select(Describe).OfType<string>().Distinct();

    private static string? Describe(LimitLine limit)
    {
        if (limit.Judged == Judged.ReturnLoss && limit.IsBare && limit.Lower is >= 1 and <= PoorestReturnLossDb)
        {
            string typed = Words.Number(limit.Lower.Value, 7);
            string vswr = Words.Number(Physics.VswrOfReturnLoss(limit.Lower.Value), 2);
            return $"The return loss limit {typed} is read as {typed} dB, which passes a VSWR of {vswr}. "
                + $"For a VSWR, give -MaxVswr {typed}, or the quantity Vswr in a limit file.";
        }

        if (limit.Judged == Judged.Vswr && limit.Upper >= PoorestVswr)
        {
            string typed = Words.Number(limit.Upper.Value, 7);
            return $"The VSWR limit {typed} passes almost any part. For a return loss, give -MinReturnLoss {typed}dB.";
        }

        return null;
    }
}
