using WaveguideDelay.Guides;

namespace WaveguideDelay.Splicing;

/// <summary>The delay ripple from the reflections at a run's changes of size.</summary>
internal static class MismatchRipple
{
    /// <summary>
    /// 4 t |G1 G2| times the round-trip transmission, summed over every pair of transitions.
    /// The run lies between flanges of the outer guide, and a taper reflects at its middle.
    /// </summary>
    public static double PeakToPeakS(WaveguideRun run, Waveguide outer, double frequencyHz, double vswr)
    {
        var transitions = new List<Response>();
        Response travelled = default;
        Waveguide current = outer;
        foreach (RunSection section in run.Sections)
        {
            Response response = section.ResponseAt(frequencyHz);
            response = response with { LossNp = response.KnownLossNp };
            if (section.TaperTo is not null || !section.Waveguide.IsSameAs(current))
            {
                transitions.Add(travelled + (response * (section.TaperTo is null ? 0 : 0.5)));
            }

            travelled += response;
            current = section.TaperTo ?? section.Waveguide;
        }

        if (!current.IsSameAs(outer))
        {
            transitions.Add(travelled);
        }

        double reflection = (vswr - 1) / (vswr + 1);
        return transitions
            .SelectMany((first, i) => transitions.Skip(i + 1).Select(second => second - first))
            .Sum(between => 4 * between.DelayS * reflection * reflection * Math.Exp(-2 * between.LossNp));
    }
}
