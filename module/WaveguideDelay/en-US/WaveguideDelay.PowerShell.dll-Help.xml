<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Compare-WaveguideMeasurement</command:name>
      <maml:description>
        <maml:para>Passes or fails measured parts against limits, and a model or a golden
part.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>WaveguideMeasurement</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs files and at least one limit. A limit on an error of delay,
slope or phase also needs a model (-Run, or -Waveguide and -Length) or
a -Golden part. All the limits apply together, whether from parameters
or from -LimitPath.</maml:para>
      <maml:para>A part passes only if every limit was checked and met. It fails if its
data does not cover the band, if a limit has no data under it, or if
the sweep is too coarse to be sure of a delay that has a limit. A file
that cannot be read gives an error and a failed result, also when it
is imported earlier in the same pipeline, unless that import has
-ErrorAction Ignore. Measurements that are kept in a variable, or come
from a job or ForEach-Object -Parallel, hold no trace of the files
that failed, so pipe the files themselves.</maml:para>
      <maml:para>A limit on the reflections along a feeder needs a model, and
-MaxFaultGrowth also needs a -Baseline. A failure names the distance
and the section of each reflection that broke the limit.</maml:para>
      <maml:para>A failure that noise could have caused says so. Ripple and the other
limits on a channel's shape are read from a fit of the whole trace,
unless you give -Aperture. A part that passes gets a warning if the
aperture, the step, a gap or the noise could hide a breach, if a port
was not measured, or if S12 is not S21.</maml:para>
      <maml:para>A part that misses a limit is not an error, and PowerShell treats any
result as true, passed or not. Test the Passed property.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-WaveguideMeasurement</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="MaxD, MaxDe, MaxDel, MaxDela, MaxDelay">
          <maml:name>MaxDelayError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxSlopeError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxRipple</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxInsertionLoss</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Mi, Min">
          <maml:name>MinReturnLoss</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LimitPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="MaxPh, MaxPha, MaxPhas, MaxPhase">
          <maml:name>MaxPhaseError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="MaxL, MaxLi, MaxLin, MaxLine, MaxLinea, MaxLinear">
          <maml:name>MaxLinearError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="MaxPa, MaxPar, MaxPara, MaxParab, MaxParabo, MaxParabol, MaxParaboli, MaxParabolic">
          <maml:name>MaxParabolicError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="G, Baseline">
          <maml:name>Golden</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Serial</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxLinearDelay</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxParabolicDelay</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxDelayVariation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxPhaseDeviation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxLossVariation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Window</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Uncertainty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GuardBand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinFaultReturnLoss</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinEndReturnLoss</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxFaultGrowth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aperture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Equalizer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="W">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Parameter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port1Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port2Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Aperture</maml:name>
        <maml:description>
          <maml:para>The band over which each delay is taken: a number of points (11, the
default), a share of the span in use (5%), or a width (500MHz). If you
give one, the limits on a channel's shape use it in place of the
fitted response. It is centred on the point, and is narrower at the
ends of the band and beside a gap in the sweep.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>11</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Equalizer</maml:name>
        <maml:description>
          <maml:para>A measured equalizer, as a file or a measurement, that covers the
band. Its transmission multiplies the part's, twice for a reflection.
It is interpolated to the part's frequencies, and no other correction
applies to it. Errors against a model or a golden part are unchanged
by it. The other limits on delay, phase and loss judge the two
together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gate</maml:name>
        <maml:description>
          <maml:para>Keeps only what arrives from within about this length of guide of the
model's far end, such as 3m. It needs a model, and a sweep that is
wider than the band, as it gives no value near the sweep's ends. It
leaves return loss alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="G, Baseline">
        <maml:name>Golden</maml:name>
        <maml:description>
          <maml:para>A measured part that replaces the model for delay, slope, ripple and
phase, as a path or a measurement. It must cover the band, and is
interpolated if its frequencies differ, though not across a gap. A
model beside it only guides the unwrapping. Loss and match are still
the part's own.</maml:para>
          <maml:para>-Baseline is another name for it. With -MaxFaultGrowth, it is an
earlier sweep of the same feeder, which may have other frequencies and
have been taken at another temperature.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GuardBand</maml:name>
        <maml:description>
          <maml:para>Passes a part only if it is inside every limit by at least that
limit's uncertainty. Every limit must then have one, from -Uncertainty
or from the limit file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What is piped in; see INPUTS. A piped value can supply a parameter
that is needed. If a row and the command line both give one, the
command line wins.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of that section, such as 165mm. It goes with -Waveguide,
and has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LimitPath</maml:name>
        <maml:description>
          <maml:para>A CSV file of limit lines, with the columns Quantity, Start, Stop,
Lower and Upper, and optionally Window, Uncertainty, Unit and Note. A
row looks like DelayError,9GHz,12.4GHz,-10ps,10ps.</maml:para>
          <maml:para>The quantities are DelayError, GroupDelay, SlopeError, Ripple,
PhaseError, LinearError, ParabolicError, LinearDelay, ParabolicDelay,
DelayVariation, PhaseDeviation, LossVariation, RelativeDelay,
InsertionLoss, ReturnLoss, Vswr, FaultReturnLoss, EndReturnLoss and
FaultGrowth. A blank Start or Stop is that end of the band. One of
Lower and Upper may be blank. Times and the linear and parabolic terms
must have a unit. An error limit written as +/-10ps holds on both
sides.</maml:para>
          <maml:para>A Keysight analyzer's own limit file is read too. Its lines may slope,
and limit the magnitude or the delay of the parameter that is judged.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files named exactly, with no wildcards, such as dut[1].s2p.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="MaxD, MaxDe, MaxDel, MaxDela, MaxDelay">
        <maml:name>MaxDelayError</maml:name>
        <maml:description>
          <maml:para>How far the delay may be from the model's at any point, either way,
such as 10ps. A bare 10 would be seconds and pass every part, so it is
refused.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxDelayVariation</maml:name>
        <maml:description>
          <maml:para>The most that the delay itself may vary, peak to peak, such as 3ns. It
needs no model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxFaultGrowth</maml:name>
        <maml:description>
          <maml:para>The most that any reflection may have grown since -Baseline, such as
3dB. That includes the far end, but not echoes. A new reflection has
grown from whatever the baseline shows at its place. Both sweeps must
be able to see a reflection of 35 dB along the whole run. Fainter ones
count too, where they stand well clear of the noise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxInsertionLoss</maml:name>
        <maml:description>
          <maml:para>The most insertion loss allowed at any point, as a positive figure
such as 0.2dB.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxLinearDelay</maml:name>
        <maml:description>
          <maml:para>The largest linear term of the delay itself, either way, such as
0.05ns/MHz. It needs its unit, and no model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="MaxL, MaxLi, MaxLin, MaxLine, MaxLinea, MaxLinear">
        <maml:name>MaxLinearError</maml:name>
        <maml:description>
          <maml:para>How far the linear term of the delay may be from the model's, either
way, such as 0.01ns/MHz. It must have its unit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxLossVariation</maml:name>
        <maml:description>
          <maml:para>The most that the loss may vary, peak to peak, such as 0.5dB. It needs
no model, and a gain does not fail it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxParabolicDelay</maml:name>
        <maml:description>
          <maml:para>The largest parabolic term of the delay itself, either way, such as
0.01ns/MHz2. It needs its unit, and no model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="MaxPa, MaxPar, MaxPara, MaxParab, MaxParabo, MaxParabol, MaxParaboli, MaxParabolic">
        <maml:name>MaxParabolicError</maml:name>
        <maml:description>
          <maml:para>How far the parabolic term of the delay may be from the model's,
either way, such as 0.001ns/MHz2. It must have its unit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxPhaseDeviation</maml:name>
        <maml:description>
          <maml:para>The furthest that the phase may stray from its least-squares line,
such as 10deg or 0.4rad. It needs no model. A saved delay has no
phase, and fails it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="MaxPh, MaxPha, MaxPhas, MaxPhase">
        <maml:name>MaxPhaseError</maml:name>
        <maml:description>
          <maml:para>How far the phase may be from the model's or the golden part's at any
point, either way, such as 5deg. A bare number is degrees. Phase does
not show whole turns, so limit the delay error too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxRipple</maml:name>
        <maml:description>
          <maml:para>The most delay ripple allowed, peak to peak, such as 5ps. With a model
or a golden part, and no -Equalizer, it is the ripple of the error.
Otherwise it is that of the delay itself.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxSlopeError</maml:name>
        <maml:description>
          <maml:para>How far the delay slope over the band may be from the model's, either
way, such as 1%. A bare number is percent.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxVswr</maml:name>
        <maml:description>
          <maml:para>The highest VSWR allowed at any point and either port, such as 1.15 or
1.15:1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinEndReturnLoss</maml:name>
        <maml:description>
          <maml:para>The least return loss of the far end alone, such as 20dB for an
antenna, with the guide's loss taken out. The end is then no longer
held to -MinFaultReturnLoss.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinFaultReturnLoss</maml:name>
        <maml:description>
          <maml:para>The least return loss of each reflection along the run, such as 30dB,
with the guide's loss taken out. It limits faults, joints and the far
end, but not echoes. Give -MinEndReturnLoss too if an antenna is
fitted. The part fails if the sweep cannot see a reflection of this
size along the whole run. Reflections are located from S11, unless
-Parameter is S22 or S12.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Mi, Min">
        <maml:name>MinReturnLoss</maml:name>
        <maml:description>
          <maml:para>The least return loss allowed at any point and either port, as a
positive figure such as 20dB. A bare number from 1 to 3 gets a
warning, as it is probably meant for -MaxVswr.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Parameter</maml:name>
        <maml:description>
          <maml:para>The S-parameter to use, such as S12, or 'S10,2' for ports above 9. The
default is S21, or the file's only one. A reflection such as S11 is
taken as a trip along the guide and back. If a one-port file holds a
transmission, give S21.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>S21</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The Touchstone or analyzer CSV files, such as lot/*.s2p. Needed unless
you give -LiteralPath or pipe the files in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port1Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter between the analyzer and the part's port 1, as a two-port
file or measurement whose own port 1 faces the analyzer. It is taken
off all that was measured, return loss included.
Export-WaveguideAdapter finds it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port2Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter on the part's port 2. Its own port 1 faces the analyzer
too. A port with no adapter is left as it is. A two-port measurement
needs all four S-parameters with their phase.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>A thru to divide the data by, as a path or a measurement. It must
cover the band, and is interpolated if its frequencies differ, though
not across a gap. By default the data is used as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Serial</maml:name>
        <maml:description>
          <maml:para>The part's serial number, which names it in the reports. For a lot,
pipe in rows with a Serial column (or SerialNumber, SerialNo, SN or
S/N). By default a part is named by its file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The lower edge of the band to judge, such as 8.2GHz. The default is
the start of each file; a file that starts below cutoff is judged from
the bottom of the model's recommended band, or from 1.25 times the
cutoff if it has none. Give both edges to fail a sweep that is too
narrow.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The upper edge of the band to judge, such as 12.4GHz. The default is
the end of each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Uncertainty</maml:name>
        <maml:description>
          <maml:para>Your lab's expanded uncertainty for each quantity, as in @{
InsertionLoss = '0.04dB' }. The names are those of a limit file. It
gives each result a Conformity, and changes Passed only with
-GuardBand. A line of a limit file that has its own uncertainty keeps
it. By default there is none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="W">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>The guide of a model of one section: a name such as WR-90, or a guide
object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Window</maml:name>
        <maml:description>
          <maml:para>A width, such as 36MHz. The limits on linear delay, parabolic delay,
ripple, delay variation, phase deviation and loss variation then hold
over any band of that width. The figure is the worst window's, and a
failure names it. It applies to a limit file too, unless that has
windows of its own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Measurements, files, paths, or rows with a Path column and any other
parameters, such as Run and MaxDelayError. A misspelt limit column
fails its part. An empty lot is an error.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.PartVerdict</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One result a part. Most figures are given whether or not they have a
limit, but an error needs a model or a golden part. With no limit on
them, delay and loss are null for a reflection that is not from a
short at the model's far end, and delay is null for a phase that
cannot be unwrapped for sure. For a file that could not be judged, the
figures, the band and the limits are null.</maml:para>
          <maml:para>- Name: The file's name.
- Passed: True if the part met every limit, and with -GuardBand met
  it by the uncertainty or more.
- Failures: The reasons that it failed, as text. Null if it passed.
- DelayErrorNs: The largest deviation from the model's delay, in ns;
  positive if the part is slower. Null without phase at two
  frequencies.
- SlopeErrorPercent: The error of the slope fitted over the band, in
  percent; positive is steeper. Null without phase at three
  frequencies, or if the model has no slope.
- RippleNs: The deviation less its best parabola, in ns peak to
  peak. With -Equalizer, or with no model or golden part, it is of the
  delay itself. Null without phase at four frequencies, or if it is
  read through an aperture of over half of the band.
- InsertionLossDb: The highest loss in the band, in dB; one way,
  even for a reflection. Null if the file has no magnitude, or a
  reflection's strongest echo is not from the model's far end.
- ReturnLossDb: The lowest return loss of the two ports, in dB. Null
  if no reflection was measured.
- Parameter: The S-parameter that was judged.
- StartGHz, StopGHz: The band that was judged, in GHz. Null if it
  holds no point.
- Aperture: The aperture, as text: as saved for an analyzer's own
  delay trace.
- Run: The model. Null if none was given.
- Path: The file's full path; null for a live sweep that was not
  saved.
- Sha256: The hash of the bytes that were judged.
- Vswr: The highest VSWR of the two ports. Null if no reflection was
  measured, or it is total.
- DelayNoiseNs: The noise of the delay at the aperture used, in ns
  rms. Null with under 14 points, and for a saved delay.
- Warnings: The part's warnings, as text. Null if it has none.
- Serial: The serial number, as text. Null if none was given.
- MeanDelayErrorNs: The mean deviation over the band, in ns;
  positive if the part is slower.
- PhaseErrorDeg: The largest error of phase, in degrees; positive
  where the part lags. It leaves out whole turns. Null for a saved
  delay.
- LinearErrorNsPerMHz, ParabolicErrorNsPerMHz2: The terms of the
  parabola that is fitted to the deviation, about the band's centre.
  Null where RippleNs is.
- GroupDelayNs, MagnitudeDb: The value nearest to its limit, or
  furthest past it. Null unless a limit file limits it.
- Golden: The path of the golden part or the baseline. A result that
  is piped back in is judged against it again.
- Limits: The limit on each quantity, as text for
  Measure-WaveguideLot. It is not read back as a limit.
- DelayInDoubt: True if the phase could not be unwrapped for sure.
  That fails any limit on delay or phase, and a lot's statistics leave
  those figures out. False for a file that could not be judged.
- Reference: The thru's path. A result that is piped back in is
  divided by it again.
- Port1Adapter, Port2Adapter, GateM: The adapters' paths, and the
  gate in metres. They too are used again.
- Corrections: Each of those as text, with its file's SHA-256. Null
  if there is none.
- Equalizer: The equalizer's path. It is used again, and Corrections
  has its SHA-256.
- LinearDelayNsPerMHz, ParabolicDelayNsPerMHz2: The terms of the
  parabola that is fitted to the delay itself. These and the rest are
  the value nearest to a limit, or furthest past it, and null with no
  limit.
- DelayVariationNs, LossVariationDb: The delay and the loss, peak to
  peak.
- PhaseDeviationDeg: The furthest that the phase strays from its
  least-squares line, without a sign.
- RelativeDelayNs: The delay less that at the centre of the band.
- MeasuredAt, Instrument: The time, as ISO 8601 text, and the
  analyzer. They come from the file's header or the live sweep, and
  are null where that does not settle them.
- Conformity: Pass, ConditionalPass, ConditionalFail or Fail,
  whichever is the worst among the limits. Null if no limit has an
  uncertainty.
- Uncertainty, GuardBand: The uncertainties as text, and whether the
  guard band applied. A result that is piped back in is judged with
  them again.
- Extremes: The lowest and the highest value of each quantity whose
  limit needs both, as text for Measure-WaveguideLot.
- Mask: Each line of the limits that vary with frequency, as text.
  -LatestPerSerial uses it to tell one test from another.
- FaultReturnLossDb, EndReturnLossDb: The return loss of the largest
  reflection along the run, and of the far end. The first includes the
  end unless that has a limit of its own. Where no reflection shows,
  it is that of the largest that could go unseen. Null with no limit
  on reflections, or if the sweep cannot see one of the limit's size.
- FaultGrowthDb: The most that a reflection has grown since the
  baseline. Null with no limit on it.
- ShapeMethod: How the ripple, the terms and the other figures of
  the channel's shape were taken: fitted response, chosen aperture, or
  default aperture where no limit is on the shape or the points do not
  settle a fit.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Judge a lot</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Get-ChildItem "$samples/lot" |
    Compare-WaveguideMeasurement -Run 'WR-90 165mm' -MaxDelayError 10ps</dev:code>
        <dev:remarks>
          <maml:para>Two of the four computed samples fail: one is too long, and one is
mismatched.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Use a limit file, and list the failures</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$test = @{ Run = 'WR-90 165mm'; LimitPath = "$samples/limits.csv" }
Compare-WaveguideMeasurement "$samples/lot/*.s2p" @test |
    Where-Object { -not $_.Passed } | Format-List Name, Failures</dev:code>
        <dev:remarks>
          <maml:para>Each failure of the computed samples says where it is and by how much.
Copy limits.csv to start a file of your own.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Give each part its own model</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$parts = @(
    @{ Path = "$samples/lot/good-1.s2p"; Length = '165mm' }
    @{ Path = "$samples/lot/too-long.s2p"; Length = '170mm' }
)
$parts | Compare-WaveguideMeasurement -Waveguide WR-90 -MaxDelayError 10ps</dev:code>
        <dev:remarks>
          <maml:para>Both computed parts pass. Rows from Import-Csv work in the same way.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Judge the match alone</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Compare-WaveguideMeasurement "$samples/lot/*.s2p" -MaxVswr 1.15:1 |
    Format-Table Name, Passed, Vswr</dev:code>
        <dev:remarks>
          <maml:para>Limits on match and loss need no model. Of the computed samples,
mismatch.s2p fails.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 5: Match parts to a golden one, by serial number</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$golden = "$samples/lot/good-1.s2p"
Get-ChildItem "$samples/lot" |
    Select-Object FullName, @{ n = 'Serial'; e = { $_.BaseName } } |
    Compare-WaveguideMeasurement -Golden $golden -MaxPhaseError 5deg</dev:code>
        <dev:remarks>
          <maml:para>Of the computed samples, too-long.s2p lags the golden part by about 60
degrees.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 6: Check a feeder against last year's sweep</maml:title>
        <dev:code>$feeder = Join-Path (Get-Module WaveguideDelay).ModuleBase samples/feeder
$test = @{
    Run = 'WR-137 3m [Shelter], WR-137 47m [Tower]'
    MinFaultReturnLoss = '30dB'; MinEndReturnLoss = '20dB'
    Baseline = "$feeder/antenna.s1p"; MaxFaultGrowth = '3dB'
}
Compare-WaveguideMeasurement "$feeder/next-year.s1p" @test</dev:code>
        <dev:remarks>
          <maml:para>In the computed sample, no reflection is too large yet, but a flange
has grown and a dent is new.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-WaveguideFault</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideGroupDelay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideLot</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideLength</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-WaveguideAdapter</command:name>
      <maml:description>
        <maml:para>Finds both coax-to-waveguide adapters from a thru, a short and a shim.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>WaveguideAdapter</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs the measurements of three standards (-Thru, -Reflect and -Line),
the line's -Waveguide and -LineLength, and two files to write
(-Port1Path and -Port2Path). All standards must be swept at the same
frequencies.</maml:para>
      <maml:para>It solves for the adapters by thru-reflect-line (TRL) calibration, and
writes each as a Touchstone file whose port 1 faces the analyzer. Give
those files to -Port1Adapter and -Port2Adapter of the other cmdlets,
or load them into an analyzer.</maml:para>
      <maml:para>A line whose phase comes within 20 degrees of a multiple of 180
degrees is refused, and the error suggests a length that would work.
Standards that disagree with one another, as when two files are
swapped, give a warning. It is saved in both files, and shown whenever
they are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-WaveguideAdapter</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Thru</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reflect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Line</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LineLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port1Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port2Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, and makes the folder if it is missing. It
never replaces a standard's file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A row with columns named as the parameters.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Line</maml:name>
        <maml:description>
          <maml:para>The two adapters with a shim between them, as a two-port file or
measurement. If you give several lines, each frequency uses the one
whose phase is furthest from a multiple of 180 degrees.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LineLength</maml:name>
        <maml:description>
          <maml:para>The length of each line, in the same order. It may be off by about 20
%.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Keeps an existing file, with an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the two files.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port1Path</maml:name>
        <maml:description>
          <maml:para>The Touchstone file to write for the adapter on port 1. It ends in
.s2p or .ts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port2Path</maml:name>
        <maml:description>
          <maml:para>The file to write for the adapter on port 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reflect</maml:name>
        <maml:description>
          <maml:para>A flush short on each adapter: one two-port file with both, or two
one-port files, port 1's first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The lowest frequency to solve and write. By default, that of the
sweep.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The highest frequency to solve and write. By default, that of the
sweep.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Thru</maml:name>
        <maml:description>
          <maml:para>The two adapters joined flange to flange, as a two-port file or
measurement.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>The guide of the lines, such as WR-90.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without
performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row for each pair of adapters, with columns named as the
parameters.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The two files, with -PassThru. Otherwise there is no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find the adapters, and judge a part without them</maml:title>
        <dev:code>$kit = Join-Path (Get-Module WaveguideDelay).ModuleBase samples/kit
$standards = @{
    Thru = "$kit/thru.s2p"; Reflect = "$kit/short.s2p"
    Line = "$kit/shim.s2p"; LineLength = '9.6mm'; Waveguide = 'WR-90'
}
Export-WaveguideAdapter @standards -Port1Path a1.s2p -Port2Path a2.s2p
$test = @{ Run = 'WR-90 1m'; MinReturnLoss = '30dB' }
$adapters = @{ Port1Adapter = 'a1.s2p'; Port2Adapter = 'a2.s2p' }
Compare-WaveguideMeasurement "$kit/part.s2p" @test @adapters</dev:code>
        <dev:remarks>
          <maml:para>The sample files are computed. With its adapters on, this part would
fail.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Solve a part of the band, and look at the files</maml:title>
        <dev:code>$kit = Join-Path (Get-Module WaveguideDelay).ModuleBase samples/kit
$standards = @{
    Thru = "$kit/thru.s2p"; Reflect = "$kit/short.s2p"
    Line = "$kit/shim.s2p"; LineLength = '10mm'; Waveguide = 'WR-90'
}
$files = @{ Port1Path = 'a1.s2p'; Port2Path = 'a2.s2p' }
Export-WaveguideAdapter @standards @files -Start 9GHz -PassThru |
    Import-WaveguideMeasurement</dev:code>
        <dev:remarks>
          <maml:para>The shim is 9.6 mm long, but an approximate length is enough.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideTouchstone</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-WaveguideReport</command:name>
      <maml:description>
        <maml:para>Writes results as an HTML report, or verdicts as JUnit.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>WaveguideReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a path, and results of one kind piped in from
Compare-WaveguideMeasurement, Get-WaveguideGroupDelay,
Find-WaveguideFault, Resolve-WaveguideSplice or
Get-WaveguideDispersion. It writes one HTML file that has its plots
inside and a place to sign. To get a PDF, print that file from a
browser.</maml:para>
      <maml:para>One verdict gives a certificate for that part. Several give a report
on the lot, with its yield and statistics. Both state the decision
rule and each limit's uncertainty, and say when and on what instrument
the parts were measured if their files tell. If the path ends in .xml,
the verdicts are written as JUnit test results for a build server
instead.</maml:para>
      <maml:para>You may filter and sort the results first. Rows from Select-Object
-Property or a CSV file are refused, because they have lost the data
behind the plots. After an error, an existing file is left as it was.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-WaveguideReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Show</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Logo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detail</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">All</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Failures</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LatestPerSerial</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detail</maml:name>
        <maml:description>
          <maml:para>Chooses which parts of a lot get plots of their own: All, Failures
(the first 150 that failed) or None. The report always has the lot's
plots and statistics, and each part's values, failures, warnings and
file hash. Other reports and JUnit do not use it.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">All</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Failures</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">None</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>All</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file or a measurement file, and makes the folder
if it is missing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The results to report, usually from the pipeline. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LatestPerSerial</maml:name>
        <maml:description>
          <maml:para>Counts all tests with one serial number as one part, as
Measure-WaveguideLot does. The report then gives the first-pass and
the final yield, and keeps each earlier test on record, marked as
superseded. In JUnit such a test is a skipped case. Without this
switch each test counts as a part, and a serial number that repeats
gets a warning. Only reports of verdicts use it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Logo</maml:name>
        <maml:description>
          <maml:para>A PNG, JPEG or SVG file of up to 2 MB for the head of an HTML report.
It is embedded as an image, so it can run no script. By default there
is none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace an existing file, even with -Force. By default the
file is replaced.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write: JUnit if its name ends in .xml, and HTML otherwise.
A name of another format, such as .pdf or .csv, is refused. It is
never read as a wildcard. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>Names and values to record in the report, such as @{ Lot = 'A12';
Analyzer = 'VNA 2' }. They are sorted by name unless the table is
[ordered]. By default there are none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Show</maml:name>
        <maml:description>
          <maml:para>Opens the finished file in its default program.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The report's heading, which is also at the foot of every printed page.
The default depends on what is piped in: "Waveguide test report",
"Measured group delay", "Distance to fault", "Waveguide splice design"
or "Waveguide dispersion". For JUnit it is "WaveguideDelay".</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without
performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Verdicts, measured delay, reflections, splice designs or dispersion
rows, all of one kind. One row of Find-WaveguideFault is enough to
report everything that was found in its file.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The file, with -PassThru. Otherwise there is no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Report on a lot</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$test = @{ Run = 'WR-90 165mm'; LimitPath = "$samples/limits.csv" }
$lot = Compare-WaveguideMeasurement "$samples/lot/*.s2p" @test
$lot | Export-WaveguideReport lot.html -Property @{ Lot = 'Computed' }
$lot | Export-WaveguideReport lot.xml</dev:code>
        <dev:remarks>
          <maml:para>Writes a page for people and a JUnit file for a build server, from the
computed samples.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Make a build sheet for a splice</maml:title>
        <dev:code>Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -Bandwidth 1GHz |
    Export-WaveguideReport splice.html -Title 'Feeder extension'</dev:code>
        <dev:remarks>
          <maml:para>The page has a drawing of the run, and a plot of the delay that the
equalizer leaves.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Plot a sweep</maml:title>
        <dev:code>Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 75GHz -Points 101 |
    Export-WaveguideReport sweep.html -PassThru</dev:code>
        <dev:remarks>
          <maml:para>Writes the page, and returns its file.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Plot a measured delay</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Get-WaveguideGroupDelay "$samples/lot/*.s2p" |
    Export-WaveguideReport delay.html</dev:code>
        <dev:remarks>
          <maml:para>Overlays the computed samples, and gives the linear and parabolic
terms of each. It needs no limit and no model.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 5: Make a certificate with a guard band</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$rule = @{ Uncertainty = @{ ReturnLoss = '1.5dB' }; GuardBand = $true }
Get-Item "$samples/lot/good-1.s2p" |
    Compare-WaveguideMeasurement -MinReturnLoss 20dB @rule |
    Export-WaveguideReport certificate.html -Title 'Test certificate'</dev:code>
        <dev:remarks>
          <maml:para>The page states that the part must reach 21.5 dB, and shades the guard
band in its plot.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideSplice</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideDispersion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-WaveguideTouchstone</command:name>
      <maml:description>
        <maml:para>Writes a guide, a run or a corrected measurement as a Touchstone file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>WaveguideTouchstone</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs -Path, and either a piped measurement or a model and a sweep. A
model is a run (-Run, or -Waveguide and -Length). A sweep is -Start
and -Stop, or -Points alone for the recommended band.</maml:para>
      <maml:para>For a model, S21 and S12 hold the run's phase and loss, as real and
imaginary parts. Each port is matched to its own guide, so the file's
50 ohms is only a label, and S11 and S22 are zero unless you give
-Mismatch, -SourceVswr or -LoadVswr. A guide whose loss is not known
is written as lossless, with a warning.</maml:para>
      <maml:para>Without -Points or -Step, the cmdlet chooses enough points for the
run's delay to be read back from the file without aliasing. If you
choose too few, they are used, with a warning. A sweep of more than 4
million points is refused.</maml:para>
      <maml:para>A piped measurement is written at its own frequencies, from -Start to
-Stop if you give them, with -Port1Adapter and -Port2Adapter
de-embedded. The comments name the source files with their SHA-256,
and those files are never overwritten.</maml:para>
      <maml:para>An error leaves an existing file as it was.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-WaveguideTouchstone</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Po">
          <maml:name>Points</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mismatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port1Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port2Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SourceVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LoadVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, or the measurement that the piped row came
from, and makes the folder if it is missing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of -Waveguide, such as 165mm. It has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LoadVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the feed or other load that ends the run, such as 1.25, or
its return loss, such as 19dB. If you give only one of -SourceVswr and
-LoadVswr, the other end is taken as matched, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mismatch</maml:name>
        <maml:description>
          <maml:para>Includes the reflections of the run's tapers, as
Measure-WaveguideMismatch calculates them. A piped splice's
TransitionVswr is written as a real-valued reflection at each change
of size. Without that, a run whose reflections cannot be calculated,
such as one with a butt joint, is refused. So is a sweep that reaches
cutoff or has more than 2 million points. Echoes travel further than
the signal and need finer steps, so the default sweep has at least 32
points in each period of their ripple.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace an existing file, even with -Force. By default the
file is replaced.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Returns the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. Use .s2p for Touchstone version 1, and .ts for
version 2.0. Any other name gives version 1, except that .csv and an
extension for another number of ports are refused. It is never read as
a wildcard. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Po">
        <maml:name>Points</maml:name>
        <maml:description>
          <maml:para>The number of evenly spaced frequencies, both ends included. The
default is 201, or more where a step would turn the phase by over 90
degrees. With no -Start and -Stop, they span the recommended band; for
a run, that is the band common to its guides. -Points 1 gives the
middle of that band.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port1Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter between the analyzer and the part's port 1, as a two-port
file or measurement whose own port 1 faces the analyzer. It is
de-embedded from every S-parameter, reflections included.
Export-WaveguideAdapter makes such files.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port2Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter on the part's port 2. Its own port 1 faces the analyzer
too. A port with no adapter is left as it is. To de-embed a two-port
part, all four of its S-parameters must have been measured, with
phase.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SourceVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the transmitter that drives the run, such as 1.3, or its
return loss, such as 18dB. This and -LoadVswr each turn on -Mismatch,
and are written as real, positive reflections. Their true phases
matter only if the band is narrower than one period of the ripple, and
then there is a warning. With either, a change of size whose
reflection cannot be calculated is written as matched, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The first frequency, such as 50GHz. It needs -Stop.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The spacing of the sweep, such as 100MHz, in place of -Points. If it
does not divide the span, the sweep ends on the last step below -Stop.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The last frequency, such as 75GHz.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>A single straight guide, in place of -Run: a name such as WR-15, or a
guide object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without
performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One run, guide, splice design, measurement or measurement file, or one
row with columns named as the parameters. A second one is an error.
The path is not read from the row.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The file, with -PassThru. Otherwise there is no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Write a length of guide</maml:title>
        <dev:code>$sweep = @{ Start = '50GHz'; Stop = '75GHz'; Points = 501 }
Export-WaveguideTouchstone line.s2p -Run 'WR-15 1ft' @sweep</dev:code>
        <dev:remarks>
          <maml:para>Writes line.s2p in the current folder.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Write a splice, and read it back</maml:title>
        <dev:code>$sweep = @{ Start = '59GHz'; Stop = '60GHz'; Step = '5MHz' }
Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide WR-19 |
    Export-WaveguideTouchstone splice.ts @sweep -PassThru |
    Import-WaveguideMeasurement</dev:code>
        <dev:remarks>
          <maml:para>The extension .ts selects Touchstone 2.0.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Save a measurement without its adapters</maml:title>
        <dev:code>$kit = Join-Path (Get-Module WaveguideDelay).ModuleBase samples/kit
$adapters = @{
    Port1Adapter = "$kit/adapter-1.s2p"
    Port2Adapter = "$kit/adapter-2.s2p"
}
Import-WaveguideMeasurement "$kit/part.s2p" |
    Export-WaveguideTouchstone bare.s2p @adapters</dev:code>
        <dev:remarks>
          <maml:para>The sample files are computed.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-WaveguideRun</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-WaveguideFault</command:name>
      <maml:description>
        <maml:para>Finds where along a run its reflections are, and how large.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>WaveguideFault</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a calibrated sweep of S11 or S22 with its phase, and a
description of the run as -Run or -Waveguide. The cmdlet converts the
sweep from frequency to distance, allowing for the dispersion and the
loss of each section, and lists the reflections that it finds, nearest
first. Sidelobes and noise are not listed, so a clean run gives no
rows.</maml:para>
      <maml:para>A real run is seldom exactly as drawn, so the joints and the far end
are recognised up to 2 % from their stated distances. The table says
how far the end is from the stated length. With -Baseline, it also
says how each reflection has changed since an earlier sweep.</maml:para>
      <maml:para>The cmdlet does not pass or fail anything. For a verdict, give
Compare-WaveguideMeasurement a -MinFaultReturnLoss.</maml:para>
      <maml:para>If the frequency steps are too large for the length of the run, the
sweep is refused, and the error says how many points it needs. You get
a warning if noise hides the far part of the run, if a reflection lies
outside the run, or if one is too blurred to be placed.</maml:para>
      <maml:para>The width of the band sets the resolution. Reflections that are less
than two resolution cells apart merge, and can cancel. Behind water or
a dielectric, distances read long. The cmdlet has been checked on
short measured fixtures and on computed feeders, but not on a measured
feeder.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-WaveguideFault</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Parameter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trace</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port1Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port2Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>An earlier sweep of the same run from the same port, as a path or a
measurement. It may have other frequencies, and have been taken at
another temperature. The two sweeps are compared over the band that
they share, and any adapters are taken off both.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What is piped in; see INPUTS. A piped value can supply a parameter
that is needed. If a row and the command line both give one, the
command line wins.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of -Waveguide, such as 60m. Without it, the search goes as
far as the sweep allows.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, and of the
distances shown, such as ft. By default bare numbers are metres, and
distances are shown in the unit of the longest section.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files named exactly, with no wildcards, such as dut[1].s2p.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Parameter</maml:name>
        <maml:description>
          <maml:para>The reflection to use, S11 or S22. Always describe the run from port
1. For S22 the cmdlet reverses it, and measures distances from port 2.
Give S22 also for a one-port file that was measured at that end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>S11</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The Touchstone or analyzer CSV files, such as feeder.s1p. Needed
unless you give -LiteralPath or pipe the files in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port1Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter between the analyzer and the run's port 1, as a two-port
file or measurement whose own port 1 faces the analyzer. It is
de-embedded, so that distances start at its waveguide flange.
Export-WaveguideAdapter makes such a file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port2Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter on the run's port 2. Its own port 1 faces the analyzer
too. To take adapters off a two-port measurement, all four
S-parameters must have been saved with their phase.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>The run as seen from port 1. Give its sections as text, such as
'WR-137 2m, EW63 58m [Tower]', or give a run object or one splice
design. Needed unless you give -Waveguide.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The lowest frequency to use, such as 6GHz. By default it is the file's
first. A sweep that starts below cutoff, or within 5 % of it, is used
from the bottom of the guide's band, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The highest frequency to use, such as 7GHz. By default it is the
file's last. A narrower band has a coarser resolution.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>The faintest reflection to list, as a return loss with the guide's
loss taken out. The default is 35dB, which is a VSWR of 1.036.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>35dB</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trace</maml:name>
        <maml:description>
          <maml:para>Gives the whole curve of return loss against distance, in place of the
reflections.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>The guide of a run that has one size: a name such as WR-137, or a
guide object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe in measurements, files or paths. You can also pipe in
rows that have a Path column, and columns for any other parameters,
such as Run and Baseline.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.Reflection</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>There is one row for each reflection, nearest first.</maml:para>
          <maml:para>- Name: The file's name.
- DistanceM, DistanceFt: The distance from the measured port, in
  metres and in feet.
- ReturnLossDb: The reflection's own return loss, with the guide's
  loss taken out. A reflection that lies behind a large one reads
  fainter than it is.
- Vswr: The same as a VSWR. Null for a total reflection.
- Kind: Fault, Joint, End or Echo. A Joint or the End lies within 2
  % of its distance in the model, plus one resolution cell. The flange
  at the port is a Joint. An Echo is a wave that has bounced between
  other reflections, so nothing is at its distance. Any other
  reflection is a Fault. An antenna that is matched in mid-band may
  make two End rows, under two cells apart.
- Section: The section's label, or else its size and length. At a
  joint, it is the section that begins there.
- ResolutionM: The resolution cell at that place, in metres. A peak
  is two cells wide.
- SectionNumber: The section's place in the run as you wrote it,
  counting from 1.
- Parameter: S11 or S22.
- Path: The file's full path. Null for a live sweep that was not
  saved.
- BaselineReturnLossDb: The return loss at the same place in the
  baseline. For a new reflection, that is the baseline's noise or
  sidelobes. Null with no baseline.
- ChangeDb: The change since the baseline. It is positive where the
  reflection has grown.
- OffsetM: How much further from the port a Joint or the End is than
  the model says, in metres. Null for the other kinds.
- SearchedToM: How far along the run reflections were listed, in
  metres. With no length, that is as far as the sweep can reach.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.ReflectionTracePoint</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Trace, the rows are the points of the curve, from the port to a
little beyond the end. There are at least eight to a resolution cell.</maml:para>
          <maml:para>- Name: The file's name.
- DistanceM, DistanceFt: The distance from the measured port, in
  metres and in feet.
- ReturnLossDb: The return loss there, with the guide's loss taken
  out.
- Vswr: The same as a VSWR. Null for a total reflection.
- Section: The section's label, or else its size and length. Null
  beyond the end.
- Parameter: S11 or S22.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find the dents in a feeder</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$run = 'WR-137 3m [Shelter], WR-137 47m [Tower]'
Find-WaveguideFault "$samples/dented-feeder.s1p" -Run $run</dev:code>
        <dev:remarks>
          <maml:para>The computed sample has a flange at 3 m, dents at 23.4 m and 38 m, and
an antenna at its end.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: See what has changed since last year</maml:title>
        <dev:code>$feeder = Join-Path (Get-Module WaveguideDelay).ModuleBase samples/feeder
$run = 'WR-137 3m [Shelter], WR-137 47m [Tower]'
$lastYear = "$feeder/antenna.s1p"
Find-WaveguideFault "$feeder/next-year.s1p" -Run $run -Baseline $lastYear</dev:code>
        <dev:remarks>
          <maml:para>In these computed samples, the flange at 3 m has grown by 6 dB, and
the dent at 31 m is new.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Look along a guide of unknown length, in feet</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Get-Item "$samples/dented-feeder.s1p" |
    Find-WaveguideFault -Waveguide WR-137 -LengthUnit ft -Threshold 30dB</dev:code>
        <dev:remarks>
          <maml:para>With no length, the far end cannot be told from a fault. The table
says how far the search went.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Write a report, also for a clean run</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$look = @{ Run = 'WR-90 165mm'; Parameter = 'S22'; Trace = $true }
Find-WaveguideFault "$samples/lot/good-1.s2p" @look |
    Export-WaveguideReport faults.html</dev:code>
        <dev:remarks>
          <maml:para>The report is the same with or without -Trace. But a run with no
reflection gives no rows without it, and there would then be nothing
to report.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-Waveguide</command:name>
      <maml:description>
        <maml:para>Lists the standard waveguide sizes.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>Waveguide</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs nothing: with no parameters, it lists the rectangular sizes.
-Name picks sizes by any of their WR, WG, R or WM names, and
-Frequency keeps those whose recommended band includes that frequency.
A catalog guide has smooth copper walls and a relative permittivity of
1; use New-Waveguide to change either.</maml:para>
      <maml:para>For sizes smaller than WR-3, vendors use one name for two widths: a
part sold as WR-2.2 may be 558.8 um or 570 um wide. Here a WR name is
always the size in inches and a WM name the metric one (WM-570), so
check the width on the data sheet. WR-2 is refused as ambiguous.</maml:para>
      <maml:para>Every cmdlet also accepts the elliptical sizes, EW37 to EW220. Their
loss across the band is fitted to Andrew's typical figures. Those
figures and the cutoffs are second-hand, from one source, so check
them against your data sheet.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-Waveguide</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shape</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>Keeps the sizes whose recommended band includes this frequency, such
as 60GHz. By default no size is left out.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Names such as WR-15, wg25 or R620, or a band letter such as Ka. A
pattern such as WR-1* is matched against every name of a size. By
default, all sizes of the chosen -Shape are listed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Shape</maml:name>
        <maml:description>
          <maml:para>Rectangular or Elliptical. By default, lists and patterns give
rectangular sizes, unless the pattern starts with EW.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names, frequencies, or rows with a Waveguide, Name or Frequency
column.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.Waveguide</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One object for each size, of the same type as a custom guide. The
parameters named here are those of New-Waveguide.</maml:para>
          <maml:para>- Name: The catalog name, the name that you gave, or else the
  definition.
- Shape: Rectangular, Circular, Elliptical, Coaxial (a cutoff of 0)
  or CutoffOnly.
- WidthMm, HeightMm: The inside size, in mm. Null unless
  rectangular.
- DiameterMm: The inside diameter, in mm. Null unless circular.
- Mode: TE10, TE11, TM01, TE01, or eTE11 in elliptical guide. Null
  for a -Cutoff guide.
- CutoffGHz: The cutoff of that mode, in GHz.
- NextCutoffGHz: The cutoff of the next mode above it, in GHz. Null
  for a -Cutoff guide, and for elliptical guide, where it is not
  known.
- BandLowGHz, BandHighGHz: The recommended band, in GHz. A
  dielectric filling lowers the band of a catalog size. Null for WG9,
  WG11 and a custom guide with no -BandLow.
- BandLetter: A letter such as X or Ka. Null if the size has none.
- OtherNames: The size's other names, as one string. Null if it has
  none.
- Permittivity, LossTangent: Those of the filling; both are ratios.
- Material: The wall metal. Null if none was named for a guide made
  with -Conductivity or -Cutoff.
- ConductivitySPerM: The walls' conductivity, in S/m. Null for a
  -Cutoff guide.
- ExpansionPpmPerK: The walls' thermal expansion, in ppm/K.
- RoughnessUm: The walls' rms roughness, in micrometres.
- WallReactance: True if the walls' effect on phase is included.
- LossDbPerM: The stated loss, in dB/m. Null unless the guide was
  made with -Loss.
- Definition: The guide as text, which every cmdlet accepts in place
  of a guide's name.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Look up a size by any of its names</maml:title>
        <dev:code>Get-Waveguide WR-15, WG16, Ka</dev:code>
        <dev:remarks>
          <maml:para>Gives WR-15, WR-90 and WR-28.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Find the sizes for a frequency</maml:title>
        <dev:code>Get-Waveguide -Frequency 60GHz</dev:code>
        <dev:remarks>
          <maml:para>Gives WR-19, WR-15 and WR-12. A band includes its edges.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Compare the two sizes behind one name</maml:title>
        <dev:code>Get-Waveguide WR-2.2, WM-570 | Format-List Name, WidthMm, CutoffGHz</dev:code>
        <dev:remarks>
          <maml:para>The widths differ by 2 %, and so do the cutoffs.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: List the elliptical sizes</maml:title>
        <dev:code>Get-Waveguide -Shape Elliptical</dev:code>
        <dev:remarks>
          <maml:para>Get-Waveguide EW* gives the same nine.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Waveguide</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideDispersion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-WaveguideDispersion</command:name>
      <maml:description>
        <maml:para>Calculates the delay, slope, phase and loss of a guide or a run.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>WaveguideDispersion</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a guide (-Waveguide) or a run (-Run), and frequencies. Give
those as a list (-Frequency), as a sweep (-Start and -Stop), or as
-Points alone, which sweeps each guide's recommended band.</maml:para>
      <maml:para>It writes a row for every combination of guide, length and frequency,
up to 100 million. The table shows a few properties, and Format-List *
shows them all. Format-Table -View Worksheet shows the cutoff, the
group velocity, and the delay and slope per metre.</maml:para>
      <maml:para>A frequency that is out of band, overmoded or below cutoff still gives
a row. Its Status says so, and the command ends with one warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-WaveguideDispersion</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Points</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bandwidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bandwidth</maml:name>
        <maml:description>
          <maml:para>The full width of a channel centred on each frequency, such as 1GHz.
Without it, the delay variations and the linear and parabolic phase
are null.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>One or more frequencies, such as 60GHz or 50GHz, 60GHz. Needed unless
there is a sweep.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>One or more lengths, such as 17ft or 1.5m. The default is 1 m.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>1m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Points</maml:name>
        <maml:description>
          <maml:para>The number of evenly spaced frequencies, both ends included. The
default is 201. With no -Start and -Stop, they span the recommended
band; for a run, that is the band common to its guides. -Points 1
gives the middle of that band.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The first frequency of a sweep, such as 50GHz. It needs -Stop.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The spacing of the sweep, such as 100MHz, in place of -Points. If it
does not divide the span, the sweep ends on the last step below -Stop.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The last frequency of a sweep, such as 75GHz.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>One or more guides: names such as WR-15, or guide objects. Needed
unless there is a run.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Guides, runs, splice designs, frequencies, lengths, or rows with
columns named as the parameters.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.Dispersion</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>At or below cutoff, every figure from BetaRadPerM on is null except
LossDb and BandwidthMHz. Those marked "one guide" are also null for a
run of several guides.</maml:para>
          <maml:para>- Waveguide: The guide's name, or the text of a run of several
  guides.
- FrequencyGHz: The frequency, in GHz.
- LengthM: The total length, in metres.
- Status: Ok, OutOfBand, Overmoded or BelowCutoff, at this
  frequency. A problem at an edge of -Bandwidth gives a warning, but
  does not change the Status. Elliptical guide is Overmoded from 1.85
  times its cutoff, and may carry a second mode anywhere above its
  recommended band.
- CutoffGHz: The cutoff, in GHz; for a run, the highest one.
- BetaRadPerM: The phase constant, in rad/m (one guide).
- GuideWavelengthMm: The wavelength in the guide, in mm (one guide).
- GroupVelocityMPerS: The group velocity, in m/s (one guide).
- PhaseVelocityMPerS: The phase velocity, in m/s (one guide).
- UnitDelayNsPerM: The delay of one metre, in ns/m (one guide).
- UnitSlopeNsPerGHzPerM: The slope of one metre, in ns/GHz/m (one
  guide).
- GroupDelayNs: The group delay of the whole length, in ns.
- SlopeNsPerGHz: The derivative of the delay, in ns/GHz. It is
  negative in waveguide.
- CurvatureNsPerGHz2: The second derivative of the delay, in
  ns/GHz^2.
- PhaseDeg: The whole phase lag, in degrees: positive, and not
  wrapped.
- ImpedanceOhm: The wave impedance, in ohms (one guide).
- LossDb: The wall and dielectric loss, in dB; below cutoff, the
  evanescent attenuation. Null above cutoff if a -Cutoff guide has no
  -Loss.
- BandwidthMHz: The bandwidth, in MHz. This and the next four are
  null without -Bandwidth.
- DelayVariationNs: The slope times the bandwidth, in ns.
- ExactDelayVariationNs: The delay at the upper edge minus that at
  the lower, in ns. Null if the lower edge is below cutoff.
- LinearPhaseDeg: The phase that the delay adds from centre to edge,
  in degrees.
- ParabolicPhaseDeg: The phase that the slope adds from centre to
  edge, in degrees.
- Definition: The text of a guide that was given a -Name, so that a
  saved row can be piped back in. Otherwise null.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Calculate one point</maml:title>
        <dev:code>Get-WaveguideDispersion WR-15 60GHz 17ft</dev:code>
        <dev:remarks>
          <maml:para>The group delay is 23.13 ns, and its slope -0.305 ns/GHz.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Save a sweep as CSV</maml:title>
        <dev:code>Get-WaveguideDispersion WR-90 -Start 8.2GHz -Stop 12.4GHz -Step 100MHz |
    Export-Csv sweep.csv -NoTypeInformation</dev:code>
        <dev:remarks>
          <maml:para>Writes 43 rows for 1 m of guide, with every property unrounded.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Compare sizes across a channel</maml:title>
        <dev:code>Get-Waveguide -Frequency 60GHz |
    Get-WaveguideDispersion -Frequency 60GHz -Length 17ft -Bandwidth 1GHz</dev:code>
        <dev:remarks>
          <maml:para>Shows how much the delay changes from one edge of the channel to the
other in each size.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Calculate a run of two sizes</maml:title>
        <dev:code>Get-WaveguideDispersion -Run 'WR-15 14ft', 'WR-19 7ft' -Frequency 60GHz</dev:code>
        <dev:remarks>
          <maml:para>Gives the totals for the run.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 5: Make a worksheet across each size's band</maml:title>
        <dev:code>Get-WaveguideDispersion WR-15, WR-19 -Points 5 |
    Format-Table -View Worksheet</dev:code>
        <dev:remarks>
          <maml:para>WR-15 is swept from 50 to 75 GHz, and WR-19 from 40 to 60 GHz.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideGroupDelay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-WaveguideRun</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-WaveguideGroupDelay</command:name>
      <maml:description>
        <maml:para>Calculates group delay from the phase in an analyzer file.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>WaveguideGroupDelay</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a measurement: -Path, or piped files or measurements. Everything
else is optional.</maml:para>
      <maml:para>The delay at each point is the slope of the phase between the two ends
of the aperture. A wider aperture gives less noise and less detail. No
aperture crosses a gap in the sweep, or a point with no signal, since
whole turns of phase are unknown there.</maml:para>
      <maml:para>A file that holds a saved group delay and no phase is given as it is,
with null for the phase. It goes through an aperture only if you give
-Aperture.</maml:para>
      <maml:para>A model is optional: -Run, or -Waveguide and -Length. It adds the
expected delay and the deviation from it, and it guides the unwrapping
of the phase. Give one for a long part: without it, a delay above 1 /
(2 x frequency step) comes out wrong, and not always with a warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-WaveguideGroupDelay</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Aperture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Equalizer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="W">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Parameter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port1Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port2Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Aperture</maml:name>
        <maml:description>
          <maml:para>The band over which each delay is taken: a number of points (11, the
default), a share of the span in use (5%), or a width (500MHz). It is
centred on the point, and is narrower at the ends of the band and
beside a gap in the sweep.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>11</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Equalizer</maml:name>
        <maml:description>
          <maml:para>A measured equalizer, as a file or a measurement, that covers the
band. Its transmission multiplies the part's, twice for a reflection.
It is interpolated to the part's frequencies, and no other correction
applies to it. The delay, phase and magnitude are of the two together.
ModelDelayNs includes it too, so DeviationNs is unchanged.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gate</maml:name>
        <maml:description>
          <maml:para>Keeps only what arrives from within about this length of guide of the
model's far end, such as 3m. It needs a model, and a sweep that is
wider than the band, as it gives no value near the sweep's ends.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What is piped in; see INPUTS. A piped value can supply a parameter
that is needed. If a row and the command line both give one, the
command line wins.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of that section, such as 165mm. It goes with -Waveguide,
and has no default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files named exactly, with no wildcards, such as dut[1].s2p.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Parameter</maml:name>
        <maml:description>
          <maml:para>The S-parameter to use, such as S12, or 'S10,2' for ports above 9. The
default is S21, or the file's only one. A reflection such as S11 is
taken as a trip along the guide and back. If a one-port file holds a
transmission, give S21.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>S21</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The Touchstone or analyzer CSV files, such as lot/*.s2p. Needed unless
you give -LiteralPath or pipe the files in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port1Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter between the analyzer and the part's port 1, as a two-port
file or measurement whose own port 1 faces the analyzer. It is taken
off all that was measured, return loss included.
Export-WaveguideAdapter finds it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port2Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter on the part's port 2. Its own port 1 faces the analyzer
too. A port with no adapter is left as it is. A two-port measurement
needs all four S-parameters with their phase.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>A thru to divide the data by, as a path or a measurement. It must
cover the band, and is interpolated if its frequencies differ, though
not across a gap. By default the data is used as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The lowest frequency to use, such as 9GHz. The default is the start of
the file. Points outside the band are dropped before the aperture is
applied.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The highest frequency to use, such as 11GHz. The default is the end of
the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="W">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>The guide of a model of one section: a name such as WR-90, or a guide
object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Measurements, files, paths, or rows with a Path column and any other
parameters, such as Run.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.MeasuredDelay</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row a point. At a point that has no signal, stands alone beyond a
gap, or is below the model's cutoff, all but Name, Parameter,
FrequencyGHz and MagnitudeDb are null.</maml:para>
          <maml:para>- Name: The file's name.
- Parameter: The S-parameter that was used.
- FrequencyGHz: The frequency, in GHz.
- GroupDelayNs: The group delay, in ns. For a reflection it is the
  round trip.
- MagnitudeDb: The magnitude, in dB; a loss is negative. Null if the
  file has phase only.
- PhaseDeg: The unwrapped phase, in degrees. It falls with
  frequency, as on an analyzer, where that of Get-WaveguideDispersion
  rises. Without a model it starts within 180 degrees of zero. Across
  a gap it may be off by whole turns.
- ApertureMHz: The width of the aperture at this point, in MHz.
- ModelDelayNs: The model's delay through the same aperture, in ns.
  Null without a model.
- DeviationNs: The delay less the model's, in ns. Null without a
  model.
- ApertureCenterGHz: The middle of the aperture, in GHz. The delay
  is the mean about it. Where the aperture is cut short, it is not the
  row's frequency.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Get the delay of a part</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Get-WaveguideGroupDelay "$samples/lot/good-1.s2p" -Start 10GHz -Stop 11GHz</dev:code>
        <dev:remarks>
          <maml:para>The samples that come with the module are computed, not measured.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Save the deviation from a model</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$file = "$samples/lot/too-long.s2p"
Get-WaveguideGroupDelay $file -Run 'WR-90 165mm' -Aperture 5% |
    Export-Csv delay.csv -NoTypeInformation</dev:code>
        <dev:remarks>
          <maml:para>This computed part is 5 mm too long, so DeviationNs is 0.02 to 0.03.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Remove the cables with a thru</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$thru = "$samples/raw-thru.s2p"
Get-WaveguideGroupDelay "$samples/raw-line.s2p" -Reference $thru |
    Select-Object -First 5</dev:code>
        <dev:remarks>
          <maml:para>The 2 ns feed that both computed files share drops out, leaving the 50
mm line.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: See a run behind its equalizer</maml:title>
        <dev:code>$link = Join-Path (Get-Module WaveguideDelay).ModuleBase samples/link
$equalizer = "$link/equalizer.s2p"
Get-WaveguideGroupDelay "$link/built.s2p" -Equalizer $equalizer |
    Measure-WaveguideGroupDelay</dev:code>
        <dev:remarks>
          <maml:para>The run's own slope is -0.043 ns/MHz, and the equalizer cancels it.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideGroupDelay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-WaveguideMeasurement</command:name>
      <maml:description>
        <maml:para>Reads S-parameters from Touchstone and network-analyzer CSV files.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>WaveguideMeasurement</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs one or more files (-Path, -LiteralPath or piped in). The other
cmdlets that take measurements read files themselves. Use this one to
look at the data, to name a table's columns, or to read a file once
and use it several times.</maml:para>
      <maml:para>It reads Touchstone 1.x, 2.0 and 2.1, CITIfile, and the tables that
Keysight, Rohde &amp; Schwarz, Anritsu, Copper Mountain, Siglent,
LibreVNA, HFSS and CST export. It also reads your own tables, with
headers such as S21 Phase (deg). A file may have up to 99 ports and
512 MB. Y, Z, H and G parameters are converted to S, and mixed-mode
files are refused.</maml:para>
      <maml:para>A table may hold a saved group delay. It may also hold a VSWR or a
return loss, which gives a reflection's magnitude. If the header does
not name the S-parameter, it is taken from the lines above, as in a
Keysight .prn file or an HP 8753 log. A warning names any column that
is not read, except an uncertainty such as u(Mag). A trace against
time or distance is refused.</maml:para>
      <maml:para>From a CITIfile, the corrected data is read. If there is none, raw
data or a memory trace is read, with a warning. Formatted screen
values are refused.</maml:para>
      <maml:para>Points are sorted by frequency, with a warning if they were out of
order. A file that cannot be read gives an error, and the other files
are still read.</maml:para>
      <maml:para>A measurement loses its data when it passes through Export-Clixml, a
job or CSV. Its file is then read again when it is used, and it is an
error if the file's SHA-256 has changed.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-WaveguideMeasurement</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Header</maml:name>
        <maml:description>
          <maml:para>Your names for a table's columns, in order, such as 'Frequency (Hz)',
'S21 Phase (deg)'. They replace the file's header, or stand in for a
missing one, and further columns are ignored. A Keysight ENA file
needs them, as it calls its columns Formatted Data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files named exactly, with no wildcards, such as dut[1].s2p.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The Touchstone or analyzer CSV files, such as lot/*.s2p. Needed unless
you give -LiteralPath or pipe the files in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files from Get-ChildItem, paths, or rows with a Path or File column.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.WaveguideMeasurement</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One object for each file. Its method GetParameter('S21') returns an
array of System.Numerics.Complex, one value for each item of
FrequencyHz.</maml:para>
          <maml:para>- Name: The file's name.
- Path: Its full path.
- MeasuredAt, Instrument: The time, as ISO 8601 text, and the
  analyzer, from the file's header. Null where they are absent, or
  where a date such as 11/1/2023 can be read in two ways.
- Ports: The number of ports.
- Points: The number of frequencies.
- StartGHz, StopGHz: The lowest and the highest frequency, in GHz.
- Parameters: The names of the S-parameters in the file, as one
  string.
- Sha256: The hash of the bytes that were read.
- Comments: The file's comment lines; empty if it has none.
- FrequencyHz: The frequencies in rising order, in Hz.
- Header: The names given to -Header, separated by vertical bars.
  Null if there were none.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List the files of a lot</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Import-WaveguideMeasurement "$samples/lot/*.s2p"</dev:code>
        <dev:remarks>
          <maml:para>The samples that come with the module are computed, not measured.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Get the complex values</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$part = Import-Touchstone "$samples/lot/good-1.s2p"
$s21 = $part.GetParameter('S21')
'{0} Hz: {1:F4}' -f $part.FrequencyHz[0], $s21[0].Magnitude</dev:code>
        <dev:remarks>
          <maml:para>Shows the first point of a computed sample.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Name the columns yourself</maml:title>
        <dev:code>Set-Content ena.csv 'Frequency,Formatted Data', '9e9,-20', '9.1e9,-56'
$names = 'Frequency (Hz)', 'S21 Phase (deg)'
Import-WaveguideMeasurement ena.csv -Header $names |
    Get-WaveguideGroupDelay</dev:code>
        <dev:remarks>
          <maml:para>The phase falls by a tenth of a turn in 100 MHz, which is a delay of 1
ns. A warning says that the file has no magnitude; the delay does not
need one.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideGroupDelay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideLength</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-WaveguideDistortion</command:name>
      <maml:description>
        <maml:para>Calculates what dispersion does to a data link, a chirp or a pulse.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>WaveguideDistortion</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a run (-Run, or -Waveguide and -Length), -Frequency, and at
least one signal: -SymbolRate for a data link, -ChirpBandwidth for a
radar chirp, or -PulseWidth for a Gaussian pulse.</maml:para>
      <maml:para>It gives the link's error vector magnitude (EVM), the chirp's
compressed pulse, and the Gaussian pulse's output width. Only the
run's phase is used: loss, mismatch and noise are left out. A signal
whose spectrum reaches cutoff is an error.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-WaveguideDistortion</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EqualizedFor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RollOff</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChirpBandwidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PulseWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Weighting</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="W">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChirpBandwidth</maml:name>
        <maml:description>
          <maml:para>The swept width of a linear chirp, such as 1GHz. It gives PeakLossDb,
QuadraticPhaseDeg, CompressedWidthNs and PeakSidelobeDb.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EqualizedFor</maml:name>
        <maml:description>
          <maml:para>The run whose phase an ideal equalizer cancels, such as 'WR-15 17ft'.
Only the difference between the two runs then distorts. By default
there is no equalizer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>One or more carrier frequencies, such as 60GHz. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of -Waveguide, such as 17ft.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PulseWidth</maml:name>
        <maml:description>
          <maml:para>The full width at half power of a Gaussian pulse, such as 0.5ns. It
gives OutputPulseWidthNs. It is not the length of a chirp. With a
chirp and no symbol rate, the table shows the compressed width in its
place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RollOff</maml:name>
        <maml:description>
          <maml:para>The roll-off of the link's root-raised-cosine filters, from 0 to 1, or
a percentage such as 25%. The default is 0.35.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0.35</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolRate</maml:name>
        <maml:description>
          <maml:para>The symbol rate of a link with root-raised-cosine filters at both
ends, such as 500MBd or 1GHz. It gives EvmPercent.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="W">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>A single straight guide, in place of -Run: a name such as WR-15, or a
guide object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Weighting</maml:name>
        <maml:description>
          <maml:para>The weighting of the chirp's spectrum on compression: None (the
default), Hann, Hamming, Taylor35 (35 dB, n-bar 4) or Taylor40 (40 dB,
n-bar 6).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Runs, splice designs, or rows with columns named as the parameters;
Waveguide and Length columns can stand for Run. With -Run, piped
values are frequencies.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.SignalDistortion</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row for each run and frequency.</maml:para>
          <maml:para>- Run: The run.
- EqualizedFor: The run that the equalizer cancels. Null if there is
  none.
- FrequencyGHz: The carrier, in GHz.
- Status: Ok, OutOfBand or Overmoded. The second mode is checked at
  the upper edge of the widest signal.
- SymbolRateMHz: The symbol rate, in MBd. This and the next two are
  null without -SymbolRate.
- RollOff: The roll-off, from 0 to 1.
- EvmPercent: The rms error that neighbouring symbols cause, in
  percent of the wanted symbol, with the best sample timing.
- ChirpBandwidthMHz: The chirp's width, in MHz. This and the next
  two are null without -ChirpBandwidth.
- PeakLossDb: How much lower the compressed pulse peaks, in dB, than
  with the same weighting and no dispersion.
- QuadraticPhaseDeg: The phase that the delay slope adds at the
  chirp's edges, in degrees.
- PulseWidthNs: The width of the Gaussian pulse going in, in ns.
  This and the next are null without -PulseWidth.
- OutputPulseWidthNs: Its full width at half power coming out, in
  ns.
- Weighting: The chirp's weighting. This and the next two are null
  without -ChirpBandwidth.
- CompressedWidthNs: The compressed pulse's full width at half
  power, in ns.
- PeakSidelobeDb: Its highest sidelobe relative to its peak, in dB,
  which is negative. Dispersion merges the first sidelobes into the
  main lobe, so this can jump. The table shows these two where a chirp
  is the only signal.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find the EVM of a link</maml:title>
        <dev:code>Measure-WaveguideDistortion 'WR-15 17ft' 60GHz -SymbolRate 1GBd</dev:code>
        <dev:remarks>
          <maml:para>With no equalizer the EVM is 7.9 %, whatever the constellation.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: See what a splice gains</maml:title>
        <dev:code>$splice = Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft
$link = @{ SymbolRate = '1GBd'; EqualizedFor = 'WR-15 17ft' }
'WR-15 21ft', $splice[0].Run |
    Measure-WaveguideDistortion -Frequency 60GHz @link</dev:code>
        <dev:remarks>
          <maml:para>Both runs are 21 ft long and sit behind the equalizer for 17 ft. The
second is spliced.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Send a chirp and a pulse</maml:title>
        <dev:code>$signals = @{ ChirpBandwidth = '1GHz'; PulseWidth = '2ns' }
Measure-WaveguideDistortion 'WR-90 10m' 10GHz @signals</dev:code>
        <dev:remarks>
          <maml:para>The two signals are calculated separately, and reported in one row.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Compress a weighted chirp</maml:title>
        <dev:code>$chirp = @{ ChirpBandwidth = '800MHz'; Weighting = 'Hamming' }
Measure-WaveguideDistortion 'WR-90 10m' 9.5GHz @chirp</dev:code>
        <dev:remarks>
          <maml:para>The peak falls by 0.8 dB, and the pulse widens from 1.63 ns to 1.88
ns.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideSplice</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideDispersion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-WaveguideGroupDelay</command:name>
      <maml:description>
        <maml:para>Splits the group delay of a trace or a model into linear, parabolic
and ripple terms.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>WaveguideGroupDelay</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs either piped rows of frequency and group delay, or a model and
its band. A model is a run (-Run, or -Waveguide and -Length), and its
band is -Frequency and -Bandwidth, or -Start and -Stop.</maml:para>
      <maml:para>It fits a parabola to the delay by least squares, which gives the
terms that equalizer specifications use. With d as the offset in MHz
from the centre of the band, the delay is CenterDelayNs +
LinearNsPerMHz d + ParabolicNsPerMHz2 d^2, plus ripple. A model is
fitted at 201 points.</maml:para>
      <maml:para>Piped rows may be calculated or measured. They are grouped into traces
by name, length and S-parameter, and a new trace also starts where the
frequency returns to its first value. Each trace needs three different
frequencies. Rows with no delay are left out, with a warning.</maml:para>
      <maml:para>A measured delay is the mean over an aperture, which is narrower at
the ends of the band. The fit allows for that if the rows have
ApertureCenterGHz and ApertureMHz, so keep both columns in a CSV file.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-WaveguideGroupDelay</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bandwidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SourceVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LoadVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bandwidth</maml:name>
        <maml:description>
          <maml:para>The full width of a model's channel, such as 72MHz. -Start and -Stop
can take the place of this and -Frequency.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>The centre of a model's channel, such as 6175MHz.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The rows to fit, usually from the pipeline, or runs and splice designs
to use as models.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of -Waveguide, such as 17ft.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LoadVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the feed or other load that ends the run, such as 1.25, or
its return loss, such as 19dB. If you give only one of -SourceVswr and
-LoadVswr, the other end is taken as matched, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SourceVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the transmitter that drives the run, such as 1.3, or its
return loss, such as 18dB.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The lower edge of the band to fit, such as 9GHz. The default is each
trace's lowest frequency.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The upper edge of the band to fit, such as 11GHz. The default is each
trace's highest frequency.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>A single straight guide, in place of -Run: a name such as WR-15, or a
guide object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Rows from Get-WaveguideDispersion or Get-WaveguideGroupDelay, or any
rows with a frequency column (Frequency, Freq, F or Stimulus) and a
delay column (GroupDelay, Delay or GD). A run or a splice design is a
model.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.GroupDelayFit</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One result for each model, or for each trace once all the rows have
arrived.</maml:para>
          <maml:para>- Name: From the rows' Name, Trace, Waveguide or Part column, or a
  model's guide or text. Null if there is none.
- LengthM: The rows' length, in metres. Null if they have none.
- StartGHz, StopGHz, CenterGHz: The edges and the middle of the
  fitted band, in GHz.
- Points: How many points were fitted.
- CenterDelayNs: The fitted delay at the centre, in ns.
- LinearNsPerMHz: The fitted slope at the centre, in ns/MHz.
- ParabolicNsPerMHz2: The coefficient of d^2, which is half the
  curvature, in ns/MHz^2.
- RippleNs: The delay ripple, which is the residual of the fit, in
  ns peak to peak. It includes the part of a guide's own dispersion
  that a parabola cannot follow.
- PeakToPeakNs: The peak-to-peak delay, ripple included, in ns.
  Where an aperture is not centred on its row's frequency, the fitted
  parabola corrects for the offset.
- ErrorRippleNs: The error ripple, which is the residual of the same
  fit to the rows' DeviationNs, in ns peak to peak. For the same
  model, band and aperture, it is the RippleNs of
  Compare-WaveguideMeasurement. Null unless the rows come from
  Get-WaveguideGroupDelay with a model.
- MismatchRippleNs: The ripple from reflections at a model's source,
  load and tapers, and at a piped splice's transitions, in ns peak to
  peak, as Measure-WaveguideMismatch gives it. The terms above leave
  it out. Null for piped delays, and also, with a warning, if the
  reflection of a change of size cannot be calculated.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Specify an equalizer for a feeder</maml:title>
        <dev:code>$channel = @{ Frequency = '6175MHz'; Bandwidth = '72MHz' }
Measure-WaveguideGroupDelay -Run 'WR-137 200ft' @channel</dev:code>
        <dev:remarks>
          <maml:para>The equalizer needs the same linear and parabolic terms with the
opposite signs.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Fit each part of a lot</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Get-WaveguideGroupDelay "$samples/lot/*.s2p" |
    Measure-WaveguideGroupDelay -Start 9GHz -Stop 11GHz</dev:code>
        <dev:remarks>
          <maml:para>Gives one result a file. Of these computed samples, mismatch.s2p has
the most ripple.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Fit a table of your own</maml:title>
        <dev:code>'Frequency (MHz),Delay (ns)', '52,12.4', '61,10.9', '70,10', '88,10.6' |
    ConvertFrom-Csv | Measure-WaveguideGroupDelay</dev:code>
        <dev:remarks>
          <maml:para>The headers give the units.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideDispersion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideGroupDelay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-WaveguideLot</command:name>
      <maml:description>
        <maml:para>Gives a lot's statistics and process capability from its verdicts.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>WaveguideLot</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs the verdicts of Compare-WaveguideMeasurement, piped in as they
come or from a CSV log. It gives one result for each quantity that has
a limit, and one for the mean delay error, which shows a drift in
length.</maml:para>
      <maml:para>Ppk and Cpk tell how much room the lot has inside its limits. Each
part has a highest and a lowest value in the band. Ppu is the distance
from the mean of the highest values to the upper limit, over three of
their standard deviations. Ppl is the same for the lowest values and
the lower limit, and Ppk is the smaller of the two. An error keeps its
sign in this.</maml:para>
      <maml:para>Cpk is found in the same way, but from the differences between one
part and the next, so pipe the parts in the order that they were made.
A Cpk well above the Ppk shows that the process drifts.</maml:para>
      <maml:para>Both assume a normal spread, and are rough with fewer than 30 parts.
Both are null unless one limit holds for the whole band and the whole
lot.</maml:para>
      <maml:para>The table shows each quantity in the unit that the table of verdicts
uses, such as ps for a delay error, with a line for each side of the
limit. The properties keep the unit in Unit.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-WaveguideLot</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LatestPerSerial</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The verdicts, usually from the pipeline. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LatestPerSerial</maml:name>
        <maml:description>
          <maml:para>Counts all tests with one serial number as one part. A test is left
out if the part has a later one with the same parameter, band and
limits. Later means by MeasuredAt if all of the part's tests have it,
and otherwise in the order piped. Without this switch each test counts
as a part, and a serial number that repeats gets a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results of Compare-WaveguideMeasurement, or their rows from CSV, JSON
or Clixml. Rows that are not verdicts are left out, with one error for
all of them.</maml:para>
          <maml:para>A log from version 1.1.0 has only each part's worst value. That value
stands for both sides of a signed error. Any other quantity with two
limits gets no Ppk or Cpk, and a warning. A log from version 1.0.0 has
no limits, so it gives the other statistics and a warning.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.LotStatistic</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One result for each quantity, once all the verdicts have arrived.</maml:para>
          <maml:para>- Quantity: Its name, as in a limit file, or MeanDelayError.
- Unit: The unit of the numbers, which is that of the verdict's
  property: ns for a delay.
- Count: The number of parts that have a value, whether they passed
  or failed.
- Mean, StandardDeviation, Minimum, Maximum: The statistics of each
  part's worst value. An error counts by its size here, but the mean
  delay error keeps its sign. The deviation is the sample's, and is
  null for one part.
- LowerLimit, UpperLimit: The limits that hold for the whole band
  and lot, or null.
- Ppk, Cpk: The capability. They are null with no such limit, or
  with no spread.
- NotJudged: The number of parts that have no value, such as those
  whose files could not be read, or whose value comes from a delay
  that is in doubt.
- Ppu, Ppl: The index against the upper and the lower limit. Each is
  null without its limit.
- HighestMean, HighestStandardDeviation, HighestMovingRange: The
  statistics of the parts' highest values, from which the upper
  indices come. The last is the mean difference between one part and
  the next. They are null with no upper limit.
- LowestMean, LowestStandardDeviation, LowestMovingRange: The same
  for the lowest values and the lower limit.
- Note: Says that the lot is too small for the indices to mean much.
  Otherwise it is null.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Measure a lot</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$test = @{ Run = 'WR-90 165mm'; MaxDelayError = '10ps'; MaxVswr = 1.2 }
Compare-WaveguideMeasurement "$samples/lot/*.s2p" @test |
    Measure-WaveguideLot</dev:code>
        <dev:remarks>
          <maml:para>Gives rows for DelayError, Vswr and MeanDelayError of the four
computed samples.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Measure a log</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Compare-WaveguideMeasurement "$samples/lot/*.s2p" -MinReturnLoss 20dB |
    Export-Csv log.csv -NoTypeInformation
Import-Csv log.csv | Measure-WaveguideLot | Format-List</dev:code>
        <dev:remarks>
          <maml:para>The log holds the limits beside the values, so the measurement files
are not needed.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Count a retested part once</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$tests = @(
    @{ Serial = 'A1'; Path = "$samples/lot/mismatch.s2p" }
    @{ Serial = 'A2'; Path = "$samples/lot/good-2.s2p" }
    @{ Serial = 'A1'; Path = "$samples/lot/good-1.s2p" }
)
$tests | Compare-WaveguideMeasurement -MinReturnLoss 20dB |
    Measure-WaveguideLot -LatestPerSerial</dev:code>
        <dev:remarks>
          <maml:para>Counts two parts. The second test of A1 takes the place of its first.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-WaveguideMismatch</command:name>
      <maml:description>
        <maml:para>Calculates the return loss and delay ripple that a run's tapers and
ends cause.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>WaveguideMismatch</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a run (-Run, or -Waveguide and -Length) and -Frequency. It gives
the worst return loss and VSWR across -Bandwidth, at either end of the
run, and the delay ripple that the reflections cause. They are
calculated from the sizes and tapers alone, with exact dimensions and
no flanges, so they are a best case.</maml:para>
      <maml:para>The figures are null, with a warning, for a butt joint or a taper
under half a guide wavelength, whose reflection the model would
underestimate. They are also null for a change of size between guides
that are not both rectangular.</maml:para>
      <maml:para>-SourceVswr and -LoadVswr add the echoes from the source and the load
to the ripple. A piped splice design supplies its own values of these,
and its TransitionVswr. The phases of those reflections are not known,
so the worst cases of all pairs are added. The return loss is still
that of the run alone.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-WaveguideMismatch</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Bandwidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SourceVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LoadVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="W">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Bandwidth</maml:name>
        <maml:description>
          <maml:para>The full width of the band, such as 1GHz. Without it the tapers alone
give no ripple, and the return loss is that of the one frequency,
where reflections may happen to cancel.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>One or more centre frequencies, such as 60GHz. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of -Waveguide, such as 17ft.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LoadVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the feed or other load that ends the run, such as 1.25, or
its return loss, such as 19dB. If you give only one of -SourceVswr and
-LoadVswr, the other end is taken as matched, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SourceVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the transmitter that drives the run, such as 1.3, or its
return loss, such as 18dB.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="W">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>A single straight guide, in place of -Run: a name such as WR-15, or a
guide object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Runs, splice designs, frequencies, or rows with columns named as the
parameters.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.RunMismatch</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row for each run and frequency.</maml:para>
          <maml:para>- Run: The run.
- FrequencyGHz: The centre frequency, in GHz.
- BandwidthMHz: The bandwidth, in MHz. Null if it was not given.
- Status: Ok, OutOfBand or Overmoded: the worst of the run's guides.
- ReturnLossDb: The worst return loss in the band, in dB. Where
  nothing reflects it is 400, which the table leaves blank.
- Vswr: The same reflection as a VSWR.
- RippleNs: The delay ripple that the reflections cause, in ns peak
  to peak. Null with neither -Bandwidth nor a stated VSWR.
- AmplitudeRippleDb: The amplitude ripple that they cause, in dB
  peak to peak. Null where RippleNs is.
- SourceVswr, LoadVswr: The VSWRs of the source and the load. Each
  is null if it was not given.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Compare lengths of a taper</maml:title>
        <dev:code>'WR-15 to WR-19 0.5in', 'WR-15 to WR-19 2in' |
    Measure-WaveguideMismatch -Frequency 56GHz -Bandwidth 8GHz</dev:code>
        <dev:remarks>
          <maml:para>The worst return loss is 49 dB for the short taper, and 58 dB for the
long one.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Check a splice design</maml:title>
        <dev:code>Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -TaperLength 1in |
    Measure-WaveguideMismatch -Bandwidth 1GHz</dev:code>
        <dev:remarks>
          <maml:para>The return loss is 52 dB, and the ripple 0.05 ps.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: See what a transmitter and a feed cost</maml:title>
        <dev:code>$ends = @{ SourceVswr = 1.3; LoadVswr = '19dB' }
Measure-WaveguideMismatch 'WR-137 60m' 6175MHz 72MHz @ends</dev:code>
        <dev:remarks>
          <maml:para>The echo between them ripples the delay by 7 ns, which is over twice
the run's dispersion.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideSplice</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideTouchstone</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-WaveguideTolerance</command:name>
      <maml:description>
        <maml:para>Finds how far tolerances move a run's delay, slope and phase.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>WaveguideTolerance</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a run (-Run, or -Waveguide and -Length) and -Frequency. Also
give at least one of -WidthTolerance, -LengthTolerance and
-TemperatureChange: with none, the spread is zero and there is a
warning.</maml:para>
      <maml:para>Each tolerance is plus or minus. Width and length vary in each section
independently, and the temperature is the same for the whole run. The
Min and Max properties are the worst case, with every error acting in
the same direction. The Rss properties are the root sum square of the
separate errors, as a plus-or-minus figure about the nominal value.</maml:para>
      <maml:para>Give each tolerance its unit. Without -LengthUnit, a bare number is in
metres. It gets a warning if it is large enough to have been meant as
inches or millimetres: 0.0001 or more for the width, and 0.001 or more
for the length.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-WaveguideTolerance</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WidthTolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthTolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TemperatureChange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="W">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>One or more frequencies, such as 60GHz. Needed. It is an error if a
guide at its narrowest tolerance is below cutoff.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The length of -Waveguide, such as 17ft.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthTolerance</maml:name>
        <maml:description>
          <maml:para>The tolerance on each section's length, such as 5mm. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>A run in place of -Waveguide and -Length: a run object, one splice
design, or sections as text, such as 'WR-15 14ft', 'WR-19 7ft'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TemperatureChange</maml:name>
        <maml:description>
          <maml:para>The swing in temperature either way, such as 20C, 20K or 36F. It
scales each guide by its own expansion; the filling does not change.
The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="W">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>A single straight guide, in place of -Run: a name such as WR-15, or a
guide object. It needs -Length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WidthTolerance</maml:name>
        <maml:description>
          <maml:para>The tolerance on each section's width or diameter, such as 0.001in. It
is not applied to a -Cutoff guide, which has no width. The default is
0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Runs, splice designs, or rows with columns named as the parameters;
Waveguide and Length columns can stand for Run. With -Run, piped
values are frequencies.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.ToleranceSpread</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row for each run and frequency. No property is null.</maml:para>
          <maml:para>- Run: The run.
- FrequencyGHz: The frequency, in GHz.
- Status: Ok, OutOfBand or Overmoded, for the nominal run.
- WidthToleranceMm, LengthToleranceMm: The tolerances, in mm.
- TemperatureChangeK: The temperature swing, in kelvin.
- GroupDelayNs, MinGroupDelayNs, MaxGroupDelayNs: The nominal, least
  and greatest delay, in ns.
- RssGroupDelayNs: The root-sum-square spread of the delay, in ns.
- SlopeNsPerGHz, MinSlopeNsPerGHz, MaxSlopeNsPerGHz: The nominal,
  least and greatest slope, in ns/GHz. Slopes are negative, so Min is
  the steepest.
- RssSlopeNsPerGHz: The root-sum-square spread of the slope, in
  ns/GHz.
- PhaseDeg, MinPhaseDeg, MaxPhaseDeg: The nominal, least and
  greatest phase lag, in degrees.
- RssPhaseDeg: The root-sum-square spread of the phase, in degrees.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Allow for the width of drawn guide</maml:title>
        <dev:code>Measure-WaveguideTolerance 'WR-15 17ft' 60GHz -WidthTolerance 0.001in</dev:code>
        <dev:remarks>
          <maml:para>A width that is 0.7 % off moves the slope by about 3 %.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Find the phase drift with temperature</maml:title>
        <dev:code>Measure-WaveguideTolerance 'WR-90 10m' 10GHz -TemperatureChange 20C |
    Format-List PhaseDeg, MinPhaseDeg, MaxPhaseDeg</dev:code>
        <dev:remarks>
          <maml:para>The guide expands in both length and width.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Check a splice</maml:title>
        <dev:code>Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide WR-19 |
    Measure-WaveguideTolerance -WidthTolerance 1mil -LengthTolerance 5mm</dev:code>
        <dev:remarks>
          <maml:para>The design supplies the run and the frequency.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideSplice</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-WaveguideRun</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Waveguide</command:name>
      <maml:description>
        <maml:para>Makes a guide with a size, shape, filling or walls of your own.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Waveguide</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs exactly one of -Waveguide (a standard size to start from),
-Width, -Diameter, -Cutoff and -VelocityFactor. The other parameters
set the dielectric filling, the walls and the recommended band. Every
cmdlet accepts the result in place of a guide's name, and also the
text in its Definition property.</maml:para>
      <maml:para>Use -Cutoff for a shape that the module has no formula for, such as
ridged guide, and -VelocityFactor or -Cutoff 0 for coax. The delay of
such a guide is calculated from its cutoff and permittivity. Its loss
is known only if you give -Loss.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Waveguide</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Diameter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cutoff</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Permittivity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LossTangent</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Material</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Conductivity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expansion</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Roughness</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WallReactance</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loss</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VelocityFactor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BandLow</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BandHigh</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BandHigh</maml:name>
        <maml:description>
          <maml:para>The upper edge of the guide's recommended band, such as 18GHz. A band
that you give is not lowered by a filling.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BandLow</maml:name>
        <maml:description>
          <maml:para>The lower edge of the guide's recommended band, such as 6.5GHz. It
goes with -BandHigh, and must be above any cutoff. Outside the band
the Status is OutOfBand, and -Points alone sweeps across it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Conductivity</maml:name>
        <maml:description>
          <maml:para>The conductivity of the walls, such as 5.8e7 (S/m) or 58MS/m. The
default is that of the material.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cutoff</maml:name>
        <maml:description>
          <maml:para>The cutoff frequency of a guide of any other shape, such as 4GHz, or 0
for coax. It is taken as given: -Permittivity does not lower it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Diameter</maml:name>
        <maml:description>
          <maml:para>The inside diameter of a circular guide, such as 10mm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expansion</maml:name>
        <maml:description>
          <maml:para>The thermal expansion of the walls, such as 17ppm/K, for
Measure-WaveguideTolerance. A bare number is per kelvin, not ppm. The
default is that of the material.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The inside height, such as 0.074in. It goes with -Width, and defaults
to half of it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loss</maml:name>
        <maml:description>
          <maml:para>The loss per length of coax or a -Cutoff guide, such as 0.05dB/m or
1.2dB/100ft, used at every frequency above cutoff. Without it, that
guide's loss is null.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LossTangent</maml:name>
        <maml:description>
          <maml:para>The loss tangent of the filling, from 0 (the default) to 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Material</maml:name>
        <maml:description>
          <maml:para>The wall metal, which sets conductivity and expansion: Copper (the
default), Silver, CoinSilver, Gold, Aluminum, Aluminum6061, Brass or
StainlessSteel. For plated Invar, name the plating and add -Expansion
1.2ppm/K.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Copper</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mode</maml:name>
        <maml:description>
          <maml:para>The mode of a circular guide: TE11 (the default), TM01 or TE01. The
last two are not the lowest mode, so above cutoff their Status is
always Overmoded.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>TE11</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>A label for tables and reports. By default the guide is called by its
definition. The label is not added to the catalog, so pass the object
or its Definition to other cmdlets.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Permittivity</maml:name>
        <maml:description>
          <maml:para>The relative permittivity of the filling, 1 or more. The default is 1,
a vacuum; air is about 1.00065.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Roughness</maml:name>
        <maml:description>
          <maml:para>The rms roughness of the walls, such as 200nm. It raises the wall
loss, at most to double. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VelocityFactor</maml:name>
        <maml:description>
          <maml:para>Makes coax with this velocity factor, such as 0.85 or 85%, in place of
-Cutoff 0 and -Permittivity.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WallReactance</maml:name>
        <maml:description>
          <maml:para>Includes the effect of the walls' finite conductivity on phase, delay
and slope. By default those are calculated for ideal walls.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>A guide to start from: a name such as WR-15, or a guide object. Its
settings are kept unless you give new ones.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>The inside width (the broad wall) of a rectangular guide, such as
0.148in or 570um.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Guides or their names, or rows with columns named as the parameters,
such as Name and Width (mm). Each gives one guide.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.Waveguide</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The new guide.</maml:para>
          <maml:para>- Name: The catalog name, the name that you gave, or else the
  definition.
- Shape: Rectangular, Circular, Elliptical, Coaxial (a cutoff of 0)
  or CutoffOnly.
- WidthMm, HeightMm: The inside size, in mm. Null unless
  rectangular.
- DiameterMm: The inside diameter, in mm. Null unless circular.
- Mode: TE10, TE11, TM01, TE01, or eTE11 in elliptical guide. Null
  for a -Cutoff guide.
- CutoffGHz: The cutoff of that mode, in GHz.
- NextCutoffGHz: The cutoff of the next mode above it, in GHz. Null
  for a -Cutoff guide, and for elliptical guide, where it is not
  known.
- BandLowGHz, BandHighGHz: The recommended band, in GHz. A
  dielectric filling lowers the band of a catalog size. Null for WG9,
  WG11 and a custom guide with no -BandLow.
- BandLetter: A letter such as X or Ka. Null if the size has none.
- OtherNames: The size's other names, as one string. Null if it has
  none.
- Permittivity, LossTangent: Those of the filling; both are ratios.
- Material: The wall metal. Null if none was named for a guide made
  with -Conductivity or -Cutoff.
- ConductivitySPerM: The walls' conductivity, in S/m. Null for a
  -Cutoff guide.
- ExpansionPpmPerK: The walls' thermal expansion, in ppm/K.
- RoughnessUm: The walls' rms roughness, in micrometres.
- WallReactance: True if the walls' effect on phase is included.
- LossDbPerM: The stated loss, in dB/m. Null unless the guide was
  made with -Loss.
- Definition: The guide as text, which every cmdlet accepts in place
  of a guide's name.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Change the walls of a standard size</maml:title>
        <dev:code>$guide = New-Waveguide WR-15 -Material Silver -Roughness 200nm
Get-WaveguideDispersion $guide 60GHz 17ft</dev:code>
        <dev:remarks>
          <maml:para>The loss changes. The delay does not, unless you add -WallReactance.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Make a filled rectangular guide</maml:title>
        <dev:code>New-Waveguide -Name Feed -Width 10mm -Height 4mm -Permittivity 2.08 |
    Format-List Name, CutoffGHz, NextCutoffGHz, Definition</dev:code>
        <dev:remarks>
          <maml:para>Store the Definition to use the same guide later.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Make a circular guide</maml:title>
        <dev:code>New-Waveguide -Diameter 10mm | Get-WaveguideDispersion -Frequency 20GHz</dev:code>
        <dev:remarks>
          <maml:para>The mode is TE11 unless -Mode names another.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Describe a guide from its data sheet</maml:title>
        <dev:code>$guide = New-Waveguide -Name Feeder -Cutoff 4GHz -Loss 1.2dB/100ft
Get-WaveguideDispersion $guide 6175MHz 200ft</dev:code>
        <dev:remarks>
          <maml:para>Without -Loss, LossDb would be null.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 5: Make coax, and ridged guide with a band</maml:title>
        <dev:code>New-Waveguide -Name Jumper -VelocityFactor 0.85 -Loss 0.35dB/m
New-Waveguide -Name Ridged -Cutoff 5.35GHz -BandLow 6.5GHz -BandHigh 18GHz</dev:code>
        <dev:remarks>
          <maml:para>Take the figures from the data sheets.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-Waveguide</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-WaveguideRun</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-WaveguideRun</command:name>
      <maml:description>
        <maml:para>Joins straight sections and tapers into one run.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>WaveguideRun</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs one or more sections, given as -Section or piped in. It joins
them, in order, into one run. Any -Run parameter accepts the result,
or the text that it prints as.</maml:para>
      <maml:para>A section is a straight length of one guide, or a linear taper between
two sizes. Measure-WaveguideMismatch calculates the reflections of
tapers.</maml:para>
      <maml:para>A section can have a label: in brackets at the end of its text, or in
a Label or Description column. Give a bend, a twist or flexible guide
as a labelled section with the length of its centre line. It is
calculated as straight guide.</maml:para>
      <maml:para>If any section cannot be read, each bad one is reported and no run is
made. A run has at most 10,000 sections.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-WaveguideRun</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Section</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Section</maml:name>
        <maml:description>
          <maml:para>The sections: text such as 'WR-15 14ft' or 'WR-15 to WR-19 6in',
hashtables with Waveguide, Length and optionally TaperTo and Label, or
other runs. Needed unless the sections are piped in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Section takes, or the rows of a parts list: Waveguide,
Length, and optionally TaperTo, Label (or Description) and Quantity,
which repeats the row.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.WaveguideRun</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One run.</maml:para>
          <maml:para>- Run: The run as text, which any -Run parameter accepts.
- LengthM: The total length, in metres.
- Sections: The sections in order. Each has Waveguide, TaperTo (null
  for a straight section), LengthM and Label (null if it has none).</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Write a run as text</maml:title>
        <dev:code>$run = New-WaveguideRun 'WR-15 14ft', 'WR-15 to WR-19 6in', 'WR-19 7ft'
Get-WaveguideDispersion -Run $run -Frequency 60GHz</dev:code>
        <dev:remarks>
          <maml:para>The middle section is a taper.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Read a parts list</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Import-Csv "$samples/parts.csv" | New-WaveguideRun</dev:code>
        <dev:remarks>
          <maml:para>The file's columns are Waveguide, TaperTo and Length (in).</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Use a custom guide</maml:title>
        <dev:code>$coax = New-Waveguide -Name Jumper -Cutoff 0 -Permittivity 2.08
$jumper = @{ Waveguide = $coax; Length = '0.5m' }
$run = New-WaveguideRun 'WR-90 3m', $jumper
$run.ToString()</dev:code>
        <dev:remarks>
          <maml:para>The printed text holds the whole definition, so it can be stored and
read back.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Label the parts of a feeder</maml:title>
        <dev:code>$run = New-WaveguideRun 'EW63 35m [Tower]', 'WR-137 600mm [Flex, top]'
$run.Sections</dev:code>
        <dev:remarks>
          <maml:para>The labels are kept in the run's text, in CSV files and in reports.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideDispersion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideTolerance</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideDistortion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Read-WaveguideAnalyzer</command:name>
      <maml:description>
        <maml:para>Takes a fresh sweep from a network analyzer over the network.</maml:para>
      </maml:description>
      <command:verb>Read</command:verb>
      <command:noun>WaveguideAnalyzer</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs the analyzer's -Address. Set up and calibrate the analyzer
first, and turn on its SCPI socket. The cmdlet sweeps one channel,
waits for any averaging to finish, and reads the channel's S-parameter
traces. The result works wherever an imported file does.</maml:para>
      <maml:para>It is written for Keysight PNA, ENA, Streamline and FieldFox, Rohde &amp;
Schwarz ZNA, ZNB, ZND, ZNL, ZVA, ZVB and ZVL, Copper Mountain, and
LibreVNA. No hardware has been tried: only simulators, and LibreVNA's
software with a stand-in for its hardware. Check a new station against
a file saved on the analyzer.</maml:para>
      <maml:para>Nothing on the analyzer is created, deleted or preset. Any setting
that the cmdlet changes is restored, also after an error, a time-out
or Ctrl+C. The exception is a FieldFox's selected trace, which stays
the last one read. A FieldFox must be in NA mode. -Debug shows each
command and reply, and -WhatIf does not connect.</maml:para>
      <maml:para>A warning names each trace whose error correction is off, such as S21
after a one-port calibration. On an ENA, a FieldFox or a Copper
Mountain only the state of the whole channel is read, so check that
the calibration covers every trace. There is also a warning if a PNA's
fixturing is on, or if a trace of an ENA or a Copper Mountain has an
electrical delay. A PNA trace that has an equation is not read. These
warnings go into the verdict, the report and the saved file.</maml:para>
      <maml:para>The cmdlet does not detect port extensions, gating, Rohde &amp; Schwarz
offsets, or de-embedding on any analyzer but a PNA. A sweep that is
not over frequency, or that has missing points, is refused.</maml:para>
      <maml:para>A read that fails gives an error and no file. Piped to
Compare-WaveguideMeasurement, it also gives a failed verdict.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Read-WaveguideAnalyzer</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Address</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Channel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoSweep</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SweepTimeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Address</maml:name>
        <maml:description>
          <maml:para>The analyzer's name or IP address, as host or host:port. The port is
5025 unless you give one; LibreVNA uses 19542. There is no default
address.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Channel</maml:name>
        <maml:description>
          <maml:para>The channel to sweep and read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Lets -Path replace an existing file, even a read-only one, or make its
folder.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. If a piped row and the command line both
give a parameter, the command line is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The part's name in verdicts and reports, such as its serial number.
Without it, the name is that of the file, or else the analyzer's model
and the time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoSweep</maml:name>
        <maml:description>
          <maml:para>Reads the data that the analyzer holds, and leaves its trigger alone.
That data may be from the previous part or, if the analyzer is
sweeping, partly from each.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Also saves the sweep as Touchstone: version 1 for a name such as
SN17.s2p, and 2.0 for .ts. Parameters that were not measured are saved
as 0. It takes no wildcards. An existing file is refused before
anything is swept, unless you give -Force.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SweepTimeout</maml:name>
        <maml:description>
          <maml:para>How long the sweep may take, with all of its averages: 10min, a number
of seconds, or a TimeSpan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>120s</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Timeout</maml:name>
        <maml:description>
          <maml:para>How long to wait for the connection, and for each reply: 30s, a number
of seconds, or a TimeSpan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>10s</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without
performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Addresses, or rows with an Address, Channel, Name or Path column. Each
takes one sweep.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.WaveguideMeasurement</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The same object that Import-WaveguideMeasurement gives.</maml:para>
          <maml:para>- Name: See -Name.
- Path, Sha256: The saved file's full path and hash; null without
  -Path.
- MeasuredAt, Instrument: The PC's time at the end of the sweep, as
  ISO 8601 text, and the analyzer's identity. The time is null with
  -NoSweep.
- Ports: The highest port that a trace measures.
- Points: The number of frequencies.
- StartGHz, StopGHz: The lowest and the highest frequency, in GHz.
- Parameters: The names of the S-parameters that were read, as one
  string.
- Comments: The analyzer's identity, the correction state of its
  traces, the time, and any warnings.
- FrequencyHz: The analyzer's own frequencies in rising order, in
  Hz.
- Header: Always null.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Judge the part that is on the analyzer</maml:title>
        <dev:code>Read-WaveguideAnalyzer $analyzer -Path SN17.s2p |
    Compare-WaveguideMeasurement -Run 'WR-90 165mm' -MaxDelayError 10ps</dev:code>
        <dev:remarks>
          <maml:para>Here $analyzer holds the analyzer's name or IP address, with the port
if that is not 5025. The sweep is also saved, and the verdict has the
file's hash.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Find a length, and keep no file</maml:title>
        <dev:code>Read-WaveguideAnalyzer $analyzer -Name 'Spare 3' -SweepTimeout 10min |
    Resolve-WaveguideLength -Waveguide WR-90</dev:code>
        <dev:remarks>
          <maml:para>Allows ten minutes for a slow sweep with many averages.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Save what is on the screen</maml:title>
        <dev:code>$held = Read-WaveguideAnalyzer $analyzer -NoSweep -Path held.s2p
$held.Comments</dev:code>
        <dev:remarks>
          <maml:para>Takes no new sweep. The comments give the analyzer, its correction and
the time.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-WaveguideLength</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Resolve-WaveguideLength</command:name>
      <maml:description>
        <maml:para>Finds a guide's length, and optionally its width, from measured phase.</maml:para>
      </maml:description>
      <command:verb>Resolve</command:verb>
      <command:noun>WaveguideLength</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs a measurement (-Path, -LiteralPath or piped in) and -Waveguide.
It finds the length of that guide whose phase best matches the data. A
constant phase offset in each segment of the sweep does not affect the
result.</maml:para>
      <maml:para>The fit also uses the curvature of the phase, so it works on a sweep
that is too coarse for ordinary unwrapping. There is a warning if
another size fits better, or if several lengths fit.</maml:para>
      <maml:para>Uncalibrated data needs a thru as -Reference, or the cables are
counted as guide. With -Reference, the result is the part's length
minus the reference's, and is negative if the part is the shorter.</maml:para>
      <maml:para>The standard errors come from the scatter about the fit, and from the
noise of a thru that was swept in coarser steps. They do not include
calibration errors.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Resolve-WaveguideLength</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FitWidth</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="W">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Parameter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Stop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port1Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Port2Adapter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FitWidth</maml:name>
        <maml:description>
          <maml:para>Fits the width, or a circular guide's diameter, along with the length.
It works best on a long part and a wide band, and is refused if the
data is too noisy to determine the width. By default the width is
taken as nominal.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files named exactly, with no wildcards, such as dut[1].s2p.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Parameter</maml:name>
        <maml:description>
          <maml:para>The S-parameter to use, such as S12, or 'S10,2' for ports above 9. The
default is S21, or the file's only one. A reflection such as S11 is
taken as a trip along the guide and back. If a one-port file holds a
transmission, give S21.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>S21</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The Touchstone or analyzer CSV files, such as lot/*.s2p. Needed unless
you give -LiteralPath or pipe the files in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port1Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter between the analyzer and the part's port 1, as a two-port
file or measurement whose own port 1 faces the analyzer. It is
de-embedded from every S-parameter, reflections included.
Export-WaveguideAdapter makes such files.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Port2Adapter</maml:name>
        <maml:description>
          <maml:para>The adapter on the part's port 2. Its own port 1 faces the analyzer
too. A port with no adapter is left as it is. To de-embed a two-port
part, all four of its S-parameters must have been measured, with
phase.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>A thru or a golden part to divide the data by, as a path or a
measurement. It must cover the band, and is interpolated if its
frequencies differ, though not across a gap. By default the data is
used as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The lowest frequency to fit, such as 9GHz. The default is the bottom
of the guide's recommended band, or 1.1 times the cutoff if it has
none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Stop</maml:name>
        <maml:description>
          <maml:para>The highest frequency to fit, such as 11GHz. The default is the top of
the guide's recommended band, or its second mode if it has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="W">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>The guide that the part is made of: a name such as WR-90, or a guide
object. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Measurements, files, paths, or rows with a Path column and any other
parameters, such as Waveguide.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.MeasuredLength</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One result for each file.</maml:para>
          <maml:para>- Name: The file's name.
- Waveguide: The guide's name.
- LengthM: The fitted length, in metres. For a reflection it is the
  distance one way. It is negative for a part that is shorter than its
  -Reference.
- LengthStandardErrorM: Its standard error, in metres.
- WidthMm: The width or diameter, in mm: fitted with -FitWidth, and
  otherwise nominal. Null for a -Cutoff guide.
- WidthStandardErrorMm: Its standard error, in mm. Null without
  -FitWidth.
- ResidualDeg: The rms phase residual of the fit, in degrees.
- Parameter: The S-parameter that was used.
- StartGHz, StopGHz: The first and the last frequency fitted, in
  GHz.
- Points: How many points were fitted.
- Path: The file's full path; null for a live sweep that was not
  saved.
- Definition: The text of a guide that was given a -Name, so that
  the row can be piped on. Otherwise null.
- Reference: The path of the reference, or null. A cmdlet that this
  row is piped to uses the same reference.
- Port1Adapter, Port2Adapter: The adapters' paths, or null. They are
  passed on in the same way.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find the lengths of a lot</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Resolve-WaveguideLength "$samples/lot/*.s2p" -Waveguide WR-90</dev:code>
        <dev:remarks>
          <maml:para>Of these computed samples, too-long.s2p is 170 mm long and the others
about 165 mm.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Fit the width too</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
Resolve-WaveguideLength "$samples/lot/good-1.s2p" -Waveguide X -FitWidth |
    Format-List Length*, Width*, ResidualDeg</dev:code>
        <dev:remarks>
          <maml:para>X is the band letter of WR-90. The computed sample has the nominal
width, 22.86 mm.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Use uncalibrated data</maml:title>
        <dev:code>$samples = Join-Path (Get-Module WaveguideDelay).ModuleBase samples
$line, $thru = "$samples/raw-line.s2p", "$samples/raw-thru.s2p"
Resolve-WaveguideLength $line -Waveguide WR-90 -Reference $thru</dev:code>
        <dev:remarks>
          <maml:para>The computed line is 50 mm longer than its thru.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-WaveguideGroupDelay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-WaveguideMeasurement</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Resolve-WaveguideSplice</command:name>
      <maml:description>
        <maml:para>Designs a splice that keeps a run's delay slope at a new length.</maml:para>
      </maml:description>
      <command:verb>Resolve</command:verb>
      <command:noun>WaveguideSplice</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Needs -Frequency, -NewLength and the old run. Give the old run as
-Waveguide and -OriginalLength, or as -Run if it has several sections.
If you know the equalizer instead, give -Waveguide with -TargetSlope,
or with a measured -Equalizer and -Bandwidth.</maml:para>
      <maml:para>When an equalized run has to become longer or shorter, replacing part
of it with another size keeps the delay slope that the equalizer
cancels. This cmdlet finds how much guide to keep and how much to
splice in. A larger size or coax lengthens the run, and a smaller size
shortens it.</maml:para>
      <maml:para>Each change of size reflects, and butt joints can add more delay
ripple than the splice saves. So with -Bandwidth there is a warning
unless you describe the transitions with -TaperLength, -MinReturnLoss
or -TransitionVswr.</maml:para>
      <maml:para>Without -SpliceWaveguide, it searches the catalog. It gives a design
for each size that reaches the new length, is single-mode across
-Bandwidth, and has its cutoff at least 10 % below that band. Sizes
that are within their recommended band come first. The designs are
then sorted by ResidualNs or, with no -Bandwidth, by the error in
slope and then in curvature. Elliptical sizes are searched only if the
guide to cut is elliptical.</maml:para>
      <maml:para>There is a warning if a size that you name has its cutoff less than 10
% below the band, or if a straight piece is shorter than its guide
wavelength. A length that cannot be reached gives the error
SpliceOutOfReach, which states the range that can. Any other lengths
are still designed.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Resolve-WaveguideSplice</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Waveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>OriginalLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>NewLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>SpliceWaveguide</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TargetSlope</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bandwidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Increment</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TaperLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TransitionVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MatchCurvature</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="L">
          <maml:name>LengthUnit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Run</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinReturnLoss</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SourceVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LoadVswr</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Equalizer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bandwidth</maml:name>
        <maml:description>
          <maml:para>The full width of the channel, such as 1GHz. It gives ResidualNs and
UncompensatedResidualNs, and cutoff and the second mode are then
checked at the channel's edges. By default only the centre is checked.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Equalizer</maml:name>
        <maml:description>
          <maml:para>A measured equalizer, as a file or a measurement, in place of
-TargetSlope. It needs -Bandwidth, and its sweep must cover that band.
The new run cancels the linear term of its delay, and with
-MatchCurvature the parabolic term too. If you also give
-OriginalLength or -Run, they only describe the guide that is there to
be cut. An equalizer whose delay falls with frequency is refused. For
one that works at IF, give -TargetSlope.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>The centre frequency, at which the slope is kept, such as 60GHz.
Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Increment</maml:name>
        <maml:description>
          <maml:para>Rounds each spliced length to a multiple of this, such as 1ft. The
kept length takes up the difference, so the total length is exact and
the slope is slightly off. By default nothing is rounded.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Pipeline input; see INPUTS. It can supply required parameters. If a
piped row and the command line both give a parameter, the command line
is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="L">
        <maml:name>LengthUnit</maml:name>
        <maml:description>
          <maml:para>The unit of lengths that are given as bare numbers, such as ft or mm.
The default is metres.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>m</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LoadVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the feed or other load that ends the run, such as 1.25, or
its return loss, such as 19dB. If you give only one of -SourceVswr and
-LoadVswr, the other end is taken as matched, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MatchCurvature</maml:name>
        <maml:description>
          <maml:para>Keeps the curvature of the delay as well as its slope, with two splice
sizes: one larger and one smaller.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinReturnLoss</maml:name>
        <maml:description>
          <maml:para>The return loss that the splice must have across -Bandwidth, such as
40dB, in place of -TaperLength. The cmdlet chooses the shortest taper
for which it and all longer ones meet this. The sizes must be
rectangular. There is a warning if changes of size in the old run make
the whole run miss the figure. A bare number from 1 to 3 looks like a
VSWR, and also gets a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>NewLength</maml:name>
        <maml:description>
          <maml:para>One or more new total lengths, such as 21ft, with any tapers included.
Tables and messages use its unit. Needed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>OriginalLength</maml:name>
        <maml:description>
          <maml:para>The length that the equalizer was built for, such as 17ft. Needed
unless you give -TargetSlope, -Equalizer or -Run.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Run</maml:name>
        <maml:description>
          <maml:para>The run that the equalizer was built for, in place of -OriginalLength,
such as 'WR-137 3m, EW63 35m'. One size is cut, and the other sections
stay in their order. That size's longest section is cut first, and the
splice goes after it. Labelled sections, which may be bends, are cut
only if the others are not long enough.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SourceVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of the transmitter that drives the run, such as 1.3, or its
return loss, such as 18dB.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="S">
        <maml:name>SpliceWaveguide</maml:name>
        <maml:description>
          <maml:para>The guides to splice in, as names or objects, such as WR-19. Each
gives its own design. With -MatchCurvature, name the two sizes of one
design, or name one and the catalog is searched for the other. By
default the catalog is searched.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TaperLength</maml:name>
        <maml:description>
          <maml:para>The length of a taper at each end of each spliced section, such as
6in. Tapers count towards the new length and the slope. By default
there are none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TargetSlope</maml:name>
        <maml:description>
          <maml:para>The slope of the run that the equalizer cancels, such as '-0.3ns/GHz',
in place of -OriginalLength. It is negative: the equalizer's own slope
has the opposite sign.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TransitionVswr</maml:name>
        <maml:description>
          <maml:para>The VSWR of each change of size that the splice adds, such as 1.05, or
its return loss, such as 32dB. It gives MismatchRippleNs, and a
warning when that ripple exceeds what the splice saves. A value of 6
or more looks like a return loss, and gets a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Waveguide</maml:name>
        <maml:description>
          <maml:para>The guide to cut: a name such as WR-15, or a guide object. Needed
unless there is a -Run, where the default is the size with the
greatest total length.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>New lengths, guides or their names, runs, or rows with columns named
as the parameters. A Length column serves as NewLength.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>WaveguideDelay.PowerShell.Output.Splice</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One row for each design. Changes are relative to the original run. If
none was given, they are relative to the length of -Waveguide that has
the target slope.</maml:para>
          <maml:para>- Waveguide: The name of the kept guide.
- SpliceWaveguide: The name of the spliced guide.
- SecondSpliceWaveguide: The other spliced guide. Null without
  -MatchCurvature.
- FrequencyGHz: The centre frequency, in GHz.
- OriginalLengthM: The original total length, in metres. Null with
  -TargetSlope.
- NewLengthM: The new total length, in metres.
- Status: Ok, OutOfBand or Overmoded: the worst of the new run's
  guides.
- KeptLengthM, KeptLengthFt: The total length of the cut guide that
  stays, in metres and in feet.
- SpliceLengthM, SpliceLengthFt: The straight length to splice in,
  in metres and in feet.
- SecondSpliceLengthM, SecondSpliceLengthFt: The same for the other
  guide. Null without -MatchCurvature.
- RemovedLengthM, RemovedLengthFt: How much of the old guide to take
  out, in metres and in feet; negative if more is needed. Null with
  -TargetSlope.
- SlopeErrorPercent: How far the new slope is from the old, in
  percent; positive is steeper. Null if the target slope is 0.
- DelayChangeNs: The added delay, in ns.
- LossChangeDb: The added loss, in dB. Null if a guide's loss is not
  known.
- ModeMarginGHz: From the centre frequency up to the new run's
  lowest second mode, in GHz. Null if that mode is not known, as when
  an elliptical or -Cutoff guide in the run may have the lowest one.
- MinNewLengthM: The shortest new length that these sizes reach, in
  metres.
- MaxNewLengthM: The longest, in metres. Null if there is no limit,
  as with coax.
- ResidualNs: The delay variation that the old equalizer leaves
  across the channel, in ns peak to peak. Null without -Bandwidth.
- UncompensatedResidualNs: The same for a run of the new length with
  no splice. Null without -Bandwidth.
- MismatchRippleNs: The delay ripple from echoes between the
  transitions, in ns peak to peak. Null without -TransitionVswr.
- BandwidthMHz, TargetSlopeNsPerGHz, IncrementM, TaperLengthM,
  TransitionVswr: Those inputs, in MHz, ns/GHz, metres, metres and as
  a ratio. Each is null if it was not given. With -MinReturnLoss,
  TaperLengthM is the length that was chosen.
- Run: The new run, for any -Run parameter.
- ReturnLossDb: The worst return loss of the new sections across the
  channel, at their own flanges, in dB. Null without tapers, or where
  Measure-WaveguideMismatch would give none.
- TaperRippleNs: The delay ripple from those tapers, in ns peak to
  peak. Null in the same cases, and without -Bandwidth.
- OriginalRun: The old run. Null without -Run.
- SourceVswr, LoadVswr: The VSWRs of the source and the load. Each
  is null if it was not given.
- EndRippleNs: The delay ripple from echoes between the source, the
  load and the new run's transitions, in ns peak to peak. Only echoes
  that involve the source or the load count. Null if neither VSWR was
  given. There is a warning where it exceeds what the splice saves.
- Equalizer: The path of the measured equalizer. This and the next
  three are null without one.
- EqualizerLinearNsPerMHz, EqualizerParabolicNsPerMHz2: Its fitted
  terms across the channel. ResidualNs and UncompensatedResidualNs are
  calculated from these.
- EqualizerRippleNs: The equalizer's delay ripple about those terms,
  in ns peak to peak. The aperture is 11 points, or 2 if the channel
  has under 40. ResidualNs does not include it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>For units, guide names, runs, piped rows and error ids, run Get-Help
about_WaveguideDelay_Input.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Lengthen a run from 17 ft to 21 ft</maml:title>
        <dev:code>Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide WR-19</dev:code>
        <dev:remarks>
          <maml:para>Keep 14.13 ft of WR-15, and add 6.87 ft of WR-19.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Tabulate a range of lengths</maml:title>
        <dev:code>18..24 | Resolve-WaveguideSplice WR-15 60GHz 17 -LengthUnit ft</dev:code>
        <dev:remarks>
          <maml:para>The piped numbers are new lengths, in feet. The catalog is searched
for each.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Allow for stock lengths, tapers and mismatch</maml:title>
        <dev:code>$build = @{
    Bandwidth = '1GHz'; Increment = '6in'
    TaperLength = '3in'; TransitionVswr = 1.02
}
Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft @build | Format-List *</dev:code>
        <dev:remarks>
          <maml:para>The splice is worth making if ResidualNs and MismatchRippleNs together
are well below UncompensatedResidualNs.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 4: Match the curvature too</maml:title>
        <dev:code>Resolve-WaveguideSplice WR-15 60GHz 17ft 18ft -MatchCurvature</dev:code>
        <dev:remarks>
          <maml:para>Each design has one larger and one smaller size. The first uses WR-19
and WR-12.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 5: Choose the tapers for a return loss</maml:title>
        <dev:code>$build = @{ Bandwidth = '1GHz'; MinReturnLoss = '50dB' }
Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft @build</dev:code>
        <dev:remarks>
          <maml:para>The tapers are 0.93 in long, and ripple the delay by 0.07 ps.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 6: Lengthen a feeder</maml:title>
        <dev:code>$feeder = 'WR-137 2m [Rack], EW63 35m, WR-137 900mm [Flex, top]'
$job = @{ Frequency = '6175MHz'; NewLength = '42m' }
Resolve-WaveguideSplice -Run $feeder @job -SpliceWaveguide EW52</dev:code>
        <dev:remarks>
          <maml:para>The EW63 is cut to 25.395 m, and 13.705 m of EW52 is added. The WR-137
stays.</maml:para>
          <maml:para>
          </maml:para>
          <maml:para>
          </maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideMismatch</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideTolerance</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-WaveguideDistortion</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-WaveguideReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>
