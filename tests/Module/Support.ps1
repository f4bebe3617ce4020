# What the cmdlets' tests share. Dot-source it in BeforeAll.
Import-Module "$PSScriptRoot/../../module/WaveguideDelay"

$WidthM = @{ 'WR-15' = 0.148 * 0.0254; 'WR-19' = 0.188 * 0.0254; 'WR-90' = 0.9 * 0.0254 }

# Expected values come from the textbook formulas for the TE10 mode, and not from the module.
function Get-VelocityFactor([double] $Width, [double] $GHz) {
    [math]::Sqrt(1 - [math]::Pow(0.299792458 / (2 * $Width * $GHz), 2))
}

function Get-DelayNs([double] $Width, [double] $GHz, [double] $Metres) {
    $Metres / (0.299792458 * (Get-VelocityFactor $Width $GHz))
}

function Get-LagDeg([double] $Width, [double] $GHz, [double] $Metres) {
    360 * $Metres * $GHz * (Get-VelocityFactor $Width $GHz) / 0.299792458
}

# A length of WR-90 from 9 to 11 GHz, behind a cable if that has a delay.
function Write-Part([string] $Path, [double] $Metres, [double] $LossDb = 0.05, [double] $ReturnDb = 30, [double] $CableNs = 0) {
    $lines = foreach ($step in 0..40) {
        $ghz = 9 + $step / 20
        $degrees = -((Get-LagDeg $WidthM['WR-90'] $ghz $Metres) + 360 * $ghz * $CableNs) % 360
        "$ghz -$ReturnDb 0 -$LossDb $degrees -$LossDb $degrees -$ReturnDb 0"
    }
    $null = [IO.Directory]::CreateDirectory((Split-Path $Path))
    Set-Content -LiteralPath $Path -Value (@('! Computed', '# GHz S DB R 50') + $lines)
}

# Runs a block in a culture, and sorts what it writes. An error that is not the module's own fails the test.
function Invoke-Captured([scriptblock] $Block, [string] $InCulture = 'en-US') {
    $captured = @{ Output = @(); Errors = @(); Warnings = @(); Stopped = $false }
    $cultureBefore = [cultureinfo]::CurrentCulture
    $ErrorActionPreference = 'Continue'
    try {
        [cultureinfo]::CurrentCulture = $InCulture
        & $Block 2>&1 3>&1 | ForEach-Object {
            if ($_ -is [Management.Automation.ErrorRecord]) { $captured.Errors += $_ }
            elseif ($_ -is [Management.Automation.WarningRecord]) { $captured.Warnings += $_.Message }
            else { $captured.Output += $_ }
        }
    }
    catch {
        $captured.Errors += $_
        $captured.Stopped = $true
    }
    finally {
        [cultureinfo]::CurrentCulture = $cultureBefore
    }
    $captured.Errors | Where-Object { $_.Exception -isnot [WaveguideDelay.WaveguideException] } | ForEach-Object { throw $_ }
    $captured.Ids = @($captured.Errors | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
    $captured
}

# The output of a block that must give no error and no warning.
function Invoke-Clean([scriptblock] $Block, [string] $InCulture = 'en-US') {
    $captured = Invoke-Captured $Block $InCulture
    if ($captured.Errors -or $captured.Warnings) { throw "Expected no message, but got: $($captured.Errors) $($captured.Warnings)" }
    $captured.Output
}

function Assert-Refused([scriptblock] $Block, [string] $ErrorId, [string] $Pattern, [string] $InCulture = 'en-US') {
    $captured = Invoke-Captured $Block $InCulture
    $captured.Output | Should -HaveCount 0
    $captured.Ids | Select-Object -First 1 | Should -Be $ErrorId
    $captured.Errors[0].Exception.Message | Should -Match $Pattern
}

# The tolerance is relative, or absolute where zero is expected.
function Assert-Near([object[]] $Actual, [double[]] $Expected, [double] $Tolerance = 1e-8) {
    if ($Actual.Count -ne $Expected.Count) { throw "Expected $Expected, but got '$Actual'." }
    for ($i = 0; $i -lt $Expected.Count; $i++) {
        $allowed = if ($Expected[$i]) { $Tolerance * [math]::Abs($Expected[$i]) } else { $Tolerance }
        if ($null -eq $Actual[$i] -or -not ([math]::Abs($Actual[$i] - $Expected[$i]) -le $allowed)) { throw "Expected $Expected, but got '$Actual'." }
    }
}

# Rows as they come back from a CSV file that was saved in the current culture.
function Copy-ThroughCsv {
    $input | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture
}

# Objects as they come back from Import-Clixml or a job.
function Copy-ThroughClixml {
    $input | ForEach-Object { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) }
}

# Objects as they come from a job or a remote session. PowerShell 7.4 has no ConvertTo-CliXml.
function Copy-ThroughCliXml {
    $serializer = [Management.Automation.PSSerializer]
    $input | ForEach-Object { $serializer::Deserialize($serializer::Serialize($_, 2)) }
}
