using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>One plot with its caption. Names go in the caption and not in the SVG, where OxyPlot would read ^{ and _{ as mathematics.</summary>
internal sealed class Chart
{
    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    public static readonly string[] Palette = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#000000"];

    public const string Alarm = "#D55E00";
    public const string Ink = "#1B2430";
    public const int RightPadding = 14;

    private const int PixelsPerSlice = 3;

    private readonly PlotModel _model = new()
    {
        DefaultFontSize = 11,
        Padding = new OxyThickness(0, 6, RightPadding, 2),
        PlotAreaBorderColor = OxyColor.Parse("#8A949E"),
    };

    private readonly List<Markup> _keys = [];
    private readonly LinearAxis _x;
    private readonly LinearAxis _y;
    private readonly string _title;
    private readonly int _width;
    private readonly int _height;
    private Markup _drawing;

    /// <param name="leastSpan">Of the y axis, so that rounding noise is not magnified into a shape.</param>
    public Chart(string title, string xTitle, string yTitle, double leastSpan, int width = 470, int height = 180)
    {
        _title = title;
        _width = width;
        _height = height;
        _x = AddAxis(AxisPosition.Bottom, xTitle, intervalLength: width / 8.0, padding: 0.015);
        _y = AddAxis(AxisPosition.Left, yTitle, intervalLength: 26, padding: 0.08);
        _y.MinimumRange = leastSpan;
    }

    public Markup Badge { get; set; }

    public static double[] Scaled(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    public void Line(string? name, double[] sortedX, double[] y, string colour, bool isDashed = false, bool hasMarkers = false)
    {
        var series = new LineSeries
        {
            Color = OxyColor.Parse(colour),
            StrokeThickness = isDashed ? 1.3 : 1.5,
            Dashes = isDashed ? [5, 3] : null,
            MarkerType = hasMarkers || y.Length == 1 ? MarkerType.Circle : MarkerType.None,
            MarkerFill = OxyColor.Parse(colour),
            MinimumSegmentLength = 0,
        };
        foreach (int i in Thinning.Indices(sortedX, y, slices: _width / PixelsPerSlice))
        {
            series.Points.Add(new DataPoint(sortedX[i], y[i]));
        }

        _model.Series.Add(series);
        if (name is not null)
        {
            string stroke = isDashed ? "dashed" : "solid";
            _keys.Add(Html($" <span class=\"key\"><i style=\"border-top:2px {stroke} {colour}\"></i>{name}</span>"));
        }
    }

    public void Cross(double x, double y)
    {
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Cross,
            MarkerStroke = OxyColor.Parse(Ink),
            MarkerStrokeThickness = 2,
            MarkerSize = 6,
        };
        series.Points.Add(new ScatterPoint(x, y));
        _model.Series.Add(series);
    }

    /// <param name="text">Our own, and never the user's.</param>
    public void Point(double x, double y, string text, string colour) => _model.Annotations.Add(new PointAnnotation
    {
        X = x,
        Y = y,
        Size = 3.5,
        Fill = OxyColor.Parse(colour),
        Text = text,
        TextColor = OxyColor.Parse(colour),
        TextMargin = -22,
    });

    public void Shade(double fromX, double toX) => _model.Annotations.Add(new RectangleAnnotation
    {
        MinimumX = fromX,
        MaximumX = toX,
        Fill = OxyColor.Parse("#EAF4FA"),
        Layer = AnnotationLayer.BelowAxes,
    });

    public void Rule(double x, string label) => _model.Annotations.Add(new LineAnnotation
    {
        Type = LineAnnotationType.Vertical,
        X = x,
        Color = OxyColor.Parse(Alarm),
        LineStyle = LineStyle.Dash,
        Text = label,
        TextColor = OxyColor.Parse(Alarm),
        TextLinePosition = 0.5,
        TextPadding = 3,
        TextHorizontalAlignment = HorizontalAlignment.Center,
        TextVerticalAlignment = VerticalAlignment.Bottom,
        MinimumSegmentLength = _height,
    });

    public void LimitX(double lowest, double highest)
    {
        _x.Minimum = lowest;
        _x.Maximum = highest;
    }

    public void LimitY(double lowest, double highest)
    {
        _y.Minimum = lowest;
        _y.Maximum = highest;
    }

    /// <summary>Puts the lowest value at the top, where a small return loss is a high peak.</summary>
    public void TurnYOver()
    {
        _y.StartPosition = 1;
        _y.EndPosition = 0;
    }

    /// <summary>Shows a drawing over the plot. So that the two line up, the plot then spans the margin to the right padding.</summary>
    public void PutAbove(Markup drawing, int leftMargin)
    {
        _drawing = drawing;
        _model.PlotMargins = new OxyThickness(leftMargin, double.NaN, 0, double.NaN);
    }

    public Markup Render()
    {
        string svg = new SvgExporter { Width = _width, Height = _height, IsDocument = false }.ExportToString(_model);
        Exception? error = _model.GetLastPlotException();
        if (error is not null)
        {
            throw new InvalidOperationException($"The plot '{_title}' could not be drawn.", error);
        }

        Markup plot = Trusted(InlineSvg.From(svg, _width, _height, _title));
        return Html($"<figure><figcaption>{_title} {Badge}{_keys}</figcaption>{_drawing}{plot}</figure>");
    }

    private LinearAxis AddAxis(AxisPosition position, string title, double intervalLength, double padding)
    {
        var axis = new LinearAxis
        {
            Position = position,
            Title = title,
            IntervalLength = intervalLength,
            MinimumPadding = padding,
            MaximumPadding = padding,
            TickStyle = TickStyle.None,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#DFE3E8"),
            AxisTitleDistance = position == AxisPosition.Left ? 16 : 8,
        };
        axis.LabelFormatter = value => Words.Number(Math.Round(value / axis.ActualMajorStep) * axis.ActualMajorStep, 12);
        _model.Axes.Add(axis);
        return axis;
    }
}
