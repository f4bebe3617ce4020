# The simulated analyzers of tests/Simulator, which a build of the solution compiles. Dot-source it in BeforeAll.
if (-not ('WaveguideDelay.Simulator.SimulatedAnalyzer' -as [type])) {
    # From its bytes, so that the next build can replace the file.
    $simulatorPath = "$PSScriptRoot/../../.artifacts/bin/WaveguideDelay.Simulator/release/WaveguideDelay.Simulator.dll"
    $null = [Reflection.Assembly]::Load([IO.File]::ReadAllBytes($simulatorPath))
}

# It listens on loopback until it is disposed of, and has 165 mm of WR-90 on its ports.
function Start-Analyzer([string] $Family = 'Pna', [int] $Channel = 1) {
    [WaveguideDelay.Simulator.SimulatedAnalyzer]::Start($Family, $Channel)
}
