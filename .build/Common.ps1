# Paths and helpers that the build's tasks and the tests share. Dot-source it.

function Get-ProjectPath([string] $Child = '.') {
    [IO.Path]::GetFullPath([IO.Path]::Combine($PSScriptRoot, '..', $Child))
}

# Runs a new PowerShell 7 with no profile.
function Invoke-Shell([string[]] $ArgumentList) {
    $program = (Get-Process -Id $PID).Path
    $arguments = @('-NoLogo', '-NoProfile', '-NonInteractive') + $ArgumentList
    if ($PSVersionTable.PSVersion -lt [version] '7.6') { & dotnet dnx PowerShell@7.6.10 -y '--' @arguments }
    elseif ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { & $program (Join-Path $PSHOME 'pwsh.dll') @arguments }
    else { & $program @arguments }
}

function Invoke-NewShell([string] $Script, [string[]] $ArgumentList = @()) {
    Invoke-Shell (@('-File', $Script) + $ArgumentList)
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile (Get-ProjectPath 'module/WaveguideDelay/WaveguideDelay.psd1')).ModuleVersion
}
