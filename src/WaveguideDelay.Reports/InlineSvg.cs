using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace WaveguideDelay.Reports;

/// <summary>Fits OxyPlot's SVG for a page that holds hundreds of them.</summary>
internal static class InlineSvg
{
    private static readonly Regex s_decimal = new(@"[0-9]+\.[0-9]{2,}");

    public static string From(string svg, int width, int height, string label)
    {
        XElement root = XElement.Parse(svg.TrimStart('\uFEFF'));
        foreach (XElement element in root.DescendantsAndSelf())
        {
            element.Name = element.Name.LocalName;
            element.Attributes().Where(attribute => attribute.IsNamespaceDeclaration || attribute.Name.LocalName.StartsWith("font-", StringComparison.Ordinal)).Remove();
            foreach (XAttribute geometry in element.Attributes().Where(attribute => attribute.Name.LocalName is "points" or "transform" or "x" or "y" or "width" or "height"))
            {
                geometry.Value = s_decimal.Replace(geometry.Value, match => Math.Round(double.Parse(match.Value, CultureInfo.InvariantCulture), 1).ToString(CultureInfo.InvariantCulture));
            }

            // The style sheet says this once for all lines.
            if (element.Name == "polyline" && element.Attribute("style") is { } style)
            {
                style.Value = style.Value.Replace("fill:none;", "").Replace(";stroke-linejoin:bevel", "");
            }
        }

        ClipWithoutIds(root);
        root.ReplaceAttributes(new XAttribute("viewBox", $"0 0 {width} {height}"), new XAttribute("role", "img"), new XAttribute("aria-label", label));
        return root.ToString(SaveOptions.DisableFormatting);
    }

    // Every plot names its clip paths clipPath1 and on, and in one page the first plot's would clip them all. A nested svg clips with no id.
    private static void ClipWithoutIds(XElement root)
    {
        Dictionary<string, XElement> rectangles = root.Descendants("clipPath").ToDictionary(path => $"url(#{path.Attribute("id").Value})", path => path.Element("rect"));
        root.Descendants("defs").Remove();
        foreach (XElement group in root.Descendants("g").Where(group => group.Attribute("clip-path") is not null).ToList())
        {
            XAttribute[] box = [.. rectangles[group.Attribute("clip-path").Value].Attributes()];
            group.Name = "svg";
            group.ReplaceAttributes(box, new XAttribute("viewBox", string.Join(" ", box.Select(side => side.Value))));
        }
    }
}
