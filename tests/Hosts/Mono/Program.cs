using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;

namespace WaveguideDelay.Tests;

/// <summary>Runs every public method of the check classes in two cultures. It prints the runtime, and then a line a check.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        Console.WriteLine(RuntimeInformation.FrameworkDescription);
        Directory.SetCurrentDirectory(arguments[0]);
        Type[] groups = [typeof(ModelChecks), typeof(FileChecks), typeof(ReportChecks), typeof(AnalyzerChecks)];
        MethodInfo[] checks = [.. groups.SelectMany(group => group.GetMethods(BindingFlags.Public | BindingFlags.Static))];

        int failures = 0;
        foreach (string culture in new[] { "en-US", "de-DE" })
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            failures += checks.Count(check => !Passes(check, $"{check.Name} in {culture}"));
        }

        return failures == 0 ? 0 : 1;
    }

    private static bool Passes(MethodInfo check, string name)
    {
        try
        {
            check.Invoke(null, null);
            Console.WriteLine($"passed {name}");
            return true;
        }
        catch (TargetInvocationException error)
        {
            Console.WriteLine($"FAILED {name}: {error.InnerException}");
            return false;
        }
    }
}
