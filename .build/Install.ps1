# Installs the built module for the current user: on Windows, for both PowerShell 7 and Windows PowerShell.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
$staged = & "$PSScriptRoot/Stage.ps1"
$roots = if ($IsWindows) { 'PowerShell', 'WindowsPowerShell' | ForEach-Object { Join-Path ([Environment]::GetFolderPath('MyDocuments')) $_ } }
elseif ($env:XDG_DATA_HOME) { Join-Path $env:XDG_DATA_HOME 'powershell' }
else { Join-Path $HOME '.local/share/powershell' }

foreach ($root in $roots) {
    $target = Join-Path $root 'Modules' 'WaveguideDelay' (Get-ModuleVersion)
    $null = New-Item -ItemType Directory -Force (Split-Path $target)
    Remove-Item -LiteralPath "$target.new", "$target.old" -Recurse -Force -ErrorAction Ignore

    # The new copy is whole before the old one is touched.
    Copy-Item -LiteralPath $staged -Destination "$target.new" -Recurse
    if (Test-Path -LiteralPath $target) {
        try { [IO.Directory]::Move($target, "$target.old") }
        catch {
            Remove-Item -LiteralPath "$target.new" -Recurse -Force
            throw "$target cannot be replaced. Close the shells that have loaded the module, and try again. $_"
        }
    }
    [IO.Directory]::Move("$target.new", $target)
    Remove-Item -LiteralPath "$target.old" -Recurse -Force -ErrorAction Ignore
    "Installed in $target"
}
