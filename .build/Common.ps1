# Paths and helpers that the build's tasks and the tests share. Dot-source it.

function Get-ProjectPath([string] $Child = '.') {
    [IO.Path]::GetFullPath([IO.Path]::Combine($PSScriptRoot, '..', $Child))
}

# The program and the leading arguments that start a new PowerShell 7.
function Get-ShellCommand {
    $program = (Get-Process -Id $PID).Path
    if ($PSVersionTable.PSVersion -lt [version] '7.6') { 'dotnet', 'dnx', 'PowerShell@7.6.10', '-y', '--' }
    elseif ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { $program, (Join-Path $PSHOME 'pwsh.dll') }
    else { $program }
}

function Invoke-NewShell([string] $Script, [string[]] $ArgumentList = @()) {
    $program, [string[]] $leading = Get-ShellCommand
    $arguments = @($leading | Where-Object { $_ }) + '-NoLogo', '-NoProfile', '-NonInteractive', '-File', $Script + $ArgumentList
    & $program @arguments
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile (Get-ProjectPath 'module/WaveguideDelay/WaveguideDelay.psd1')).ModuleVersion
}
