# A user's script that loads libraries of its own, before or after it uses the module. It saves what happened.
param([string] $PlanPath)
$ErrorActionPreference = 'Stop'
$plan = Get-Content -LiteralPath $PlanPath -Raw | ConvertFrom-Json
$module = "$PSScriptRoot/../../module/WaveguideDelay"
$outcome = @{ Errors = @() }

function Get-LoadedLibrary {
    [AppDomain]::CurrentDomain.GetAssemblies().GetName() |
        Where-Object Name -In 'MathNet.Numerics', 'OxyPlot' |
        ForEach-Object { "$($_.Name) $($_.Version.ToString(3))" }
}

function Invoke-Step([scriptblock] $Step) {
    try { & $Step }
    catch { $outcome.Errors += @{ Id = $_.FullyQualifiedErrorId.Split(',')[0]; Message = $_.Exception.Message } }
}

$plan.Before | ForEach-Object { Add-Type -LiteralPath $_ }
Import-Module $module
$outcome.CutoffGHz = [math]::Round((Get-Waveguide WR-90).CutoffGHz, 3)
$outcome.LoadedAtFirst = @(Get-LoadedLibrary)

$outcome.LengthM = Invoke-Step { (Resolve-WaveguideLength "$module/samples/lot/too-long.s2p" -Waveguide WR-90).LengthM }
$outcome.Report = Invoke-Step {
    $report = [IO.Path]::ChangeExtension($PlanPath, 'html')
    Compare-WaveguideMeasurement "$module/samples/lot/*.s2p" -Run 'WR-90 165mm' -MaxDelayError 10ps | Export-WaveguideReport $report
    [IO.File]::ReadAllText($report)
}

$plan.After | ForEach-Object { Add-Type -LiteralPath $_ }
$outcome.LoadedAtLast = @(Get-LoadedLibrary)
$outcome.SeenByScript = 'MathNet.Numerics.Constants', 'OxyPlot.PlotModel' |
    ForEach-Object { $_ -as [type] } |
    Where-Object { $_ } |
    ForEach-Object { $_.Assembly.GetName().Version.ToString(3) }
$outcome | ConvertTo-Json -Depth 3 | Set-Content -LiteralPath $plan.Outcome
