# What the hosts' scripts share. Dot-source it.
. "$PSScriptRoot/../Common.ps1"

function Get-HostsPath([string] $Child) {
    Get-ProjectPath ".artifacts/hosts/$Child"
}

# Shows a program's output, and throws if it fails.
function Invoke-Program([string] $Program, [string[]] $ArgumentList) {
    & $Program @ArgumentList | Out-Host
    if ($LASTEXITCODE) { throw "'$Program $ArgumentList' ended with code $LASTEXITCODE." }
}

function Invoke-DotNet([string] $Verb, [string] $Project, [string[]] $ArgumentList = @()) {
    $quietly = '--verbosity', 'quiet', '--nologo', '--disable-build-servers'
    Invoke-Program dotnet (@($Verb, (Get-ProjectPath "tests/Hosts/$Project")) + $quietly + $ArgumentList)
}

# Fetches one group of tests/Hosts/Downloads, and returns the folder of each package by its name.
function Restore-Download([string] $Group) {
    Invoke-DotNet restore Downloads "-property:Group=$Group"
    $assets = Get-Content -LiteralPath (Get-ProjectPath '.artifacts/obj/Downloads/project.assets.json') -Raw | ConvertFrom-Json -AsHashtable
    $folders = @{}
    foreach ($package in @($assets.project.frameworks.Values)[0].downloadDependencies) {
        $version = $package.version.Trim('[', ']').Split(',')[0]
        $folders[$package.name] = Get-HostsPath "packages/$($package.name.ToLowerInvariant())/$version"
    }
    $folders
}

# Lays out a runtime pack as an installation has it: shared/NAME/VERSION, and host/fxr/VERSION for the pack that has the resolver.
function Install-Runtime([string] $Pack, [string] $Framework, [string] $Root) {
    $version = Split-Path $Pack -Leaf
    $shared = "$Root/shared/$Framework/$version"
    if (Test-Path -LiteralPath $shared) { return }

    $platform = (Get-ChildItem -LiteralPath "$Pack/runtimes").FullName
    $managed = (Get-ChildItem -LiteralPath "$platform/lib").FullName
    $files = Get-ChildItem -LiteralPath $managed, "$platform/native" -File
    $resolver = $files | Where-Object Name -Like '*hostfxr.*'
    if ($resolver) { $resolver | Copy-Item -Destination (New-Item -ItemType Directory -Force "$Root/host/fxr/$version") }

    # The folder gets its name last, so that a copy that was interrupted is made again.
    $partial = New-Item -ItemType Directory -Force "$Root/shared/$Framework/partial"
    $files | Copy-Item -Destination $partial
    Move-Item -LiteralPath $partial -Destination $shared
}

# The Pester files for another shell. The package's tests are left out: they try the build, which always runs on PowerShell 7.6.
function Get-ShellTest([string] $TestFile) {
    Get-ChildItem -LiteralPath (Get-ProjectPath 'tests/Module'), (Get-ProjectPath 'tests/Hosts') -Filter *.Tests.ps1 |
        Where-Object { $_.Name -ne 'Package.Tests.ps1' -and $_.Name -match $TestFile }
}

# Writes down a job for RunPester.ps1, has $StartShell run that script in the other shell, and returns the counts.
function Invoke-PesterJob([IO.FileInfo[]] $Test, [scriptblock] $StartShell) {
    if (-not $Test) { return @{ Missing = 'a -TestFile that matches one of its files' } }

    # Paths are relative to the project, which has another name under Wine.
    function Get-RelativePath([string] $Path) { [IO.Path]::GetRelativePath((Get-ProjectPath), $Path) }
    $packages = Restore-Download Pester
    Invoke-DotNet build NewerLibrary '--configuration', 'Release', '--output', (Get-HostsPath 'newer')
    @{
        Pester    = Get-RelativePath "$($packages['Pester'])/tools/Pester.psd1"
        Tests     = @($Test | ForEach-Object { Get-RelativePath $_.FullName })
        Libraries = @{
            OlderMathNet = Get-RelativePath "$($packages['MathNet.Numerics'])/lib/netstandard2.0/MathNet.Numerics.dll"
            OlderOxyPlot = Get-RelativePath "$($packages['OxyPlot.Core'])/lib/netstandard1.0/OxyPlot.dll"
            NewerMathNet = Get-RelativePath (Get-HostsPath 'newer/MathNet.Numerics.dll')
        }
    } | ConvertTo-Json | Set-Content -LiteralPath (Get-HostsPath 'pester-job.json')

    $counts = Get-HostsPath 'pester-counts.json'
    Remove-Item -LiteralPath $counts -ErrorAction Ignore
    & $StartShell (Join-Path $PSScriptRoot 'RunPester.ps1') | Out-Host
    if (-not (Test-Path -LiteralPath $counts)) { throw 'The shell ended before its tests did.' }
    Get-Content -LiteralPath $counts -Raw | ConvertFrom-Json -AsHashtable
}
