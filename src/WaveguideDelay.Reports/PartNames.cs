using WaveguideDelay.Acceptance;

namespace WaveguideDelay.Reports;

/// <summary>A name for each part that no other part has: CI servers drop a test case whose name is empty or repeats.</summary>
internal static class PartNames
{
    /// <summary>A file's name, after as many of its folders as tell it from the other files of that name.</summary>
    public static string[] Of(IReadOnlyList<Verdict> parts)
    {
        Dictionary<string, int> depths = parts.GroupBy(NameOf).ToDictionary(namesakes => namesakes.Key, DepthThatTellsApart);
        var taken = new HashSet<string>();
        var lastNumbers = new Dictionary<string, int>();
        string[] names = new string[parts.Count];
        for (int i = 0; i < names.Length; i++)
        {
            int depth = depths[NameOf(parts[i])];
            string name = depth > 1 ? Tail(PathOf(parts[i]), depth) : NameOf(parts[i]);
            names[i] = Numbered(ReportContext.Printable(name), taken, lastNumbers);
        }

        return names;
    }

    // A folder that was given as a file has no name after its last separator.
    private static string NameOf(Verdict part)
    {
        string name = part.Name.Length > 0 ? part.Name : Tail(PathOf(part), 1);
        return name.Trim().Length > 0 ? name : "(no name)";
    }

    private static string PathOf(Verdict part) => part.Path ?? part.Name;

    private static int DepthThatTellsApart(IEnumerable<Verdict> namesakes)
    {
        string[] paths = [.. namesakes.Select(part => Tail(PathOf(part), int.MaxValue)).Distinct()];
        int depth = 1;
        while (paths.Select(path => Tail(path, depth)).Distinct().Count() < paths.Length)
        {
            depth++;
        }

        return depth;
    }

    private static string Tail(string path, int depth)
    {
        string[] steps = path.Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        return string.Join("/", steps.Skip(Math.Max(0, steps.Length - depth)));
    }

    // The same file may be judged several times.
    private static string Numbered(string name, HashSet<string> taken, Dictionary<string, int> lastNumbers)
    {
        string candidate = name;
        int number = lastNumbers.TryGetValue(name, out int last) ? last : 1;
        while (!taken.Add(candidate))
        {
            number++;
            candidate = $"{name} ({number})";
        }

        lastNumbers[name] = number;
        return candidate;
    }
}
