using System.Management.Automation;
using System.Reflection;
using System.Runtime.CompilerServices;
using WaveguideDelay.Guides;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>
/// Has the catalog built and the common path compiled on another core while PowerShell finishes the import,
/// as netstandard2.0 cannot ship machine code. Public only because PowerShell looks for it.
/// </summary>
public sealed class WarmUp : IModuleAssemblyInitializer
{
    void IModuleAssemblyInitializer.OnImport() => Task.Run(() =>
    {
        var inputs = new Inputs(new Arguments([], (_, _) => { }, (_, _) => { }), null, () => null);
        Waveguide[] guides = inputs.Guides("Waveguide", [new PSObject("WR-15")]) ?? [];
        var sweep = new FrequencySweep(Array.ConvertAll(inputs.List(Fields.Frequency, [new PSObject("60GHz")]) ?? [], frequency => frequency.Si));
        var run = new WaveguideRun(guides[0], inputs.Required(Fields.Length, new PSObject("17ft")));
        var statuses = new StatusLog();
        statuses.Note(run, sweep[0]);
        _ = new Dispersion(new DispersionPoint(run, sweep[0]));
        _ = statuses.Summary();

        // A cmdlet cannot run outside a pipeline, but it can be compiled.
        Array.ForEach([typeof(WaveguideCmdlet), typeof(GetWaveguideDispersionCommand)], Compile);
    });

    private static void Compile(Type type)
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        foreach (MethodInfo method in type.GetMethods(Own).Where(method => !method.IsAbstract && !method.ContainsGenericParameters))
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }

        Array.ForEach(type.GetNestedTypes(Own), Compile);
    }
}
