# The Pester tests on the Windows build of PowerShell, under Wine.
param([string] $TestFile)
. "$PSScriptRoot/Support.ps1"

$isX64Linux = $IsLinux -and [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -eq 'X64'
if (-not $isX64Linux) { return @{ Missing = 'Linux on x64. On Windows, ./build.ps1 Test runs the same tests' } }

$absent = 'wine', 'wineserver', 'script', 'taskset' | Where-Object { -not (Get-Command $_ -CommandType Application -ErrorAction Ignore) }
if ($absent) { return @{ Missing = "$($absent -join ', '). On Debian: apt-get install wine wine64 bsdutils util-linux" } }

function ConvertTo-WinePath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

$packages = Restore-Download Wine
$shell = "$($packages['PowerShell'])/tools/net10.0/any/win/pwsh.exe"
$root = Get-HostsPath 'windows-dotnet'
foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
    Install-Runtime $packages["$framework.Runtime.win-x64"] $framework $root
}

# The settings go through env, so that they reach Wine alone and not the hosts that follow.
$wineSettings = "WINEPREFIX=$(Get-HostsPath 'wine')", 'WINEDEBUG=-all'
$shellSettings = @(
    "DOTNET_ROOT=$(ConvertTo-WinePath $root)"
    'DOTNET_ROOT_X64='
    'PSModulePath='

    # Wine has no ICU. The others, and one core, keep .NET from what Wine 8 does unreliably: changing code while threads run.
    'DOTNET_SYSTEM_GLOBALIZATION_USENLS=1'
    'DOTNET_EnableWriteXorExecute=0'
    'DOTNET_TieredCompilation=0'
    'DOTNET_gcConcurrent=0'
)
$allowedCores = (Get-Content /proc/self/status) -match '^Cpus_allowed_list'
$core = [regex]::Match($allowedCores, '\d+').Value

try {
    # Without the overrides, a new prefix offers to download Mono and Gecko, and adds to the user's menus.
    Invoke-Program env ($wineSettings + 'WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=', 'wine', 'winecfg', '-v', 'win10')

    Invoke-PesterJob (Get-ShellTest $TestFile) {
        param([string] $Script)
        $paths = "SHELL_EXE=$shell", "SHELL_SCRIPT=$(ConvertTo-WinePath $Script)"

        # The shell needs a terminal, which script gives it. Its output goes around that terminal, which would redraw each line.
        $command = 'wine "$SHELL_EXE" -NoLogo -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "$SHELL_SCRIPT" 2>&1 | cat'
        $launch = 'timeout', '--foreground', '30m', 'taskset', '--cpu-list', $core, 'script', '-qec', $command, '/dev/null'

        # Wine doubles each line end, and says at each new runspace that it has no label for drive Z.
        & env @wineSettings @shellSettings @paths SHELL=/bin/sh @launch | Where-Object { $_ -and $_ -notmatch 'FS volume label' }
    }
}
finally {
    # Ends the programs of this prefix, and of no other.
    & env @wineSettings wineserver --kill
}
