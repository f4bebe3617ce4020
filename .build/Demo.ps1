# A tour of the cmdlets: each command is shown, and then run.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Set-Location -LiteralPath (Get-ProjectPath)

function Show-Step([string] $Heading, [string] $Command) {
    "# $Heading"
    "PS> $Command"
    . ([scriptblock]::Create($Command)) | Out-String -Width 80
}

Show-Step 'Load the module' 'Import-Module ./module/WaveguideDelay'
Show-Step 'Sweep 17 ft of WR-15 across its band' 'Get-WaveguideDispersion WR-15 -Length 17ft -Start 50GHz -Stop 75GHz -Step 5GHz'
Show-Step 'Take that run to 21 ft, and keep its slope at 60 GHz' @'
Resolve-WaveguideSplice -Waveguide WR-15 -SpliceWaveguide WR-19 `
        -Frequency 60GHz -OriginalLength 17ft -NewLength 21ft
'@
Show-Step 'Butt joints would undo that gain, so choose tapers for a return loss of 50 dB across 1 GHz' @'
Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -Bandwidth 1GHz -MinReturnLoss 50dB
'@
Show-Step 'Lengthen a feeder of elliptical guide, and keep its other parts' @'
$feeder = 'WR-137 2m [Rack], EW63 35m [Tower], WR-137 900mm [Flex, top]'
    $design = Resolve-WaveguideSplice -Run $feeder -SpliceWaveguide EW52 `
        -Frequency 6175MHz -NewLength 42m
    $design.Run.Sections
'@
Show-Step 'Check a lot of computed sample parts, and write its report' @'
Get-ChildItem ./module/WaveguideDelay/samples/lot/*.s2p |
        Compare-WaveguideMeasurement -Run 'WR-90 165mm' -MaxDelayError 10ps `
            -MaxInsertionLoss 0.2dB -MinReturnLoss 20dB -OutVariable lot |
        Export-WaveguideReport ./.artifacts/demo-report.html `
            -Title 'WR-90, 165 mm: computed sample lot' -Property @{ Station = 'Demo' }
    $lot
'@
"The report is $(Get-ProjectPath '.artifacts/demo-report.html')"
