using System.Management.Automation;

namespace WaveguideDelay.PowerShell.Output;

internal static class Errors
{
    public static ErrorRecord Record(WaveguideException error, object? target) =>
        new(error, error.ErrorId, CategoryOf(error.Fault), target);

    private static ErrorCategory CategoryOf(Fault fault) => fault switch
    {
        Fault.UnknownWaveguide or Fault.FileNotFound => ErrorCategory.ObjectNotFound,
        Fault.LimitExceeded => ErrorCategory.LimitsExceeded,
        Fault.SpliceOutOfReach or Fault.FitFailed => ErrorCategory.InvalidResult,
        Fault.InvalidFile or Fault.ParameterNotMeasured or Fault.NotEnoughData or Fault.InvalidReference => ErrorCategory.InvalidData,
        Fault.FileUnreadable => ErrorCategory.ReadError,
        Fault.FileUnwritable => ErrorCategory.WriteError,
        Fault.FileExists => ErrorCategory.ResourceExists,
        Fault.AnalyzerUnreachable => ErrorCategory.ConnectionError,
        Fault.AnalyzerFailed => ErrorCategory.DeviceError,
        Fault.LibraryConflict => ErrorCategory.ResourceUnavailable,
        _ => ErrorCategory.InvalidArgument,
    };
}
