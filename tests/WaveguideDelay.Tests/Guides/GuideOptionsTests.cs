namespace WaveguideDelay.Tests.Guides;

public class GuideOptionsTests
{
    private const string Plated = "WR-15(Name=Feed; Conductivity=1e7; Expansion=1ppm/K; Roughness=1um; WallReactance)";

    [Fact]
    public void ANewMaterialBringsItsOwnConductivityAndExpansion()
    {
        Waveguide guide = Apply(new GuideOptions([]) { Material = WallMaterial.Find("Gold") }, Plated);

        Assert.Equal(4.1e7, guide.ConductivitySPerM);
        Assert.Equal(14, guide.ExpansionPpmPerK, 9);
    }

    [Fact]
    public void ANumberThatIsGivenWithTheMaterialOverridesIt()
    {
        var options = new GuideOptions([(Fields.Conductivity, Fields.Conductivity.Parse("2e7"))]) { Material = WallMaterial.Find("Gold") };

        Assert.Equal(2e7, Apply(options, Plated).ConductivitySPerM);
    }

    [Fact]
    public void AllThatIsLeftOutStaysButTheName()
    {
        Waveguide guide = Apply(new GuideOptions([]), Plated);

        Assert.Equal(1e7, guide.ConductivitySPerM);
        Assert.Equal(1, guide.RoughnessUm, 9);
        Assert.True(guide.WallReactance);
        Assert.NotEqual("Feed", guide.Name);
    }

    [Fact]
    public void ASwitchCanBeTurnedOff() => Assert.False(Apply(new GuideOptions([]) { WallReactance = false }, Plated).WallReactance);

    [Fact]
    public void ARectangularGuideTakesOnlyItsOwnMode()
    {
        Assert.Equal("TE10", Apply(new GuideOptions([]) { Mode = "te10" }, "WR-15").Mode);
        Assert.Throws<WaveguideException>(() => Apply(new GuideOptions([]) { Mode = "TE01" }, "WR-15"));
    }

    private static Waveguide Apply(GuideOptions options, string guide) => new(options.ApplyTo(Guide(guide).Spec));
}
