using WaveguideDelay.Analysis;

namespace WaveguideDelay.Acceptance;

/// <summary>How the figures of a channel's shape were taken. Users store these words in a verdict's row, so they never change.</summary>
internal static class ShapeMethods
{
    public const string Fitted = "fitted response";
    public const string ChosenAperture = "chosen aperture";
    public const string DefaultAperture = "default aperture";

    public static string Of(PartData part)
    {
        if (part.IsShapeFitted)
        {
            return Fitted;
        }

        return part.Plan.Aperture == Aperture.Default ? DefaultAperture : ChosenAperture;
    }
}
