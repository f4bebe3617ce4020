BeforeDiscovery {
    $isCheckout = (Get-Command git -ErrorAction Ignore) -and (Test-Path -LiteralPath "$PSScriptRoot/../../.git")
    if (-not $isCheckout) { Write-Warning 'This is no git checkout, so the package, which is built from a clone, is not tested.' }
}

BeforeAll {
    . "$PSScriptRoot/../../.build/Common.ps1"

    $modules = '.local/share/powershell/Modules'

    # Runs a script in a new shell whose user folders are scratch ones, and returns its output.
    function Invoke-AsNewUser([string] $UserFolder, [string] $Script) {
        $saved = $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath
        try {
            $env:HOME = (New-Item -ItemType Directory -Force $UserFolder).FullName
            $env:XDG_DATA_HOME = (New-Item -ItemType Directory -Force "$UserFolder/.local/share").FullName
            $env:PSModulePath = if ($IsWindows) { "$UserFolder/$modules" }
            Set-Content "$TestDrive/step.ps1" "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; $Script"
            $output = Invoke-NewShell "$TestDrive/step.ps1" 2>&1
            if ($LASTEXITCODE) { throw "$Script failed: $output" }
            $output
        }
        finally { $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath = $saved }
    }

    $solve = '$s = Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft; [string]::Format([cultureinfo]::InvariantCulture, "{0:F2} {1:F2}", $s.KeptLengthFt, $s.SpliceLengthFt)'
}

Describe 'The built module' {
    It 'ships our three assemblies and two libraries, and no System.* assembly' {
        (Get-ChildItem (Get-ProjectPath 'module/WaveguideDelay/bin')).Name | Sort-Object |
            Should -Be 'MathNet.Numerics.dll', 'OxyPlot.dll', 'WaveguideDelay.Core.dll', 'WaveguideDelay.PowerShell.dll', 'WaveguideDelay.Reports.dll'
    }

    It 'refers to nothing that Windows PowerShell 5.1 lacks' {
        foreach ($file in Get-ChildItem (Get-ProjectPath 'module/WaveguideDelay/bin/*.dll')) {
            $references = [Reflection.Assembly]::Load([IO.File]::ReadAllBytes($file.FullName)).GetReferencedAssemblies().Name
            $allowed = 'netstandard', 'MathNet.Numerics', 'OxyPlot', 'WaveguideDelay.Core', 'WaveguideDelay.Reports'
            if ($file.Name -eq 'WaveguideDelay.PowerShell.dll') { $allowed += 'System.Management.Automation' }
            $references | Should -Contain 'netstandard'
            $references | Where-Object { $_ -notin $allowed } | Should -BeNullOrEmpty -Because $file.Name
        }
    }

    It 'has ASCII scripts, manifest and views' {
        $files = @(Get-Item (Get-ProjectPath 'build.ps1')) + ('.build', 'module', 'tests' | ForEach-Object {
                Get-ChildItem (Get-ProjectPath $_) -Recurse -Force -Include *.ps1, *.psd1, *.ps1xml
            })
        $files.Count | Should -BeGreaterThan 10
        ($files | Where-Object { [IO.File]::ReadAllText($_.FullName, [Text.Encoding]::Latin1) -cmatch '[^\x00-\x7F]' }).Name | Should -BeNullOrEmpty
    }

    It 'has one version in its manifest and its assemblies' {
        [Reflection.AssemblyName]::GetAssemblyName((Get-ProjectPath 'module/WaveguideDelay/bin/WaveguideDelay.Reports.dll')).Version.ToString(3) | Should -Be (Get-ModuleVersion)
    }

    It 'loads neither library for a sweep and a plain splice' {
        $names = Invoke-AsNewUser "$TestDrive/lazy" ("Import-Module '$(Get-ProjectPath 'module/WaveguideDelay')'; `$null = Get-WaveguideDispersion WR-15 60GHz; $solve; " +
            '[AppDomain]::CurrentDomain.GetAssemblies().GetName().Name')
        $names | Should -Contain 'WaveguideDelay.Core'
        $names -match 'MathNet|OxyPlot' | Should -BeNullOrEmpty
    }
}

Describe 'The package, built from a clone of the last commit' -Skip:(-not $isCheckout) {
    BeforeAll {
        $clone = "$TestDrive/a clone"
        git clone --quiet ([uri]::new((Get-ProjectPath), 'Absolute').AbsoluteUri) $clone 2>&1 | Out-Null
        $built = Invoke-NewShell "$clone/build.ps1" 'Package' 2>&1
        if ($LASTEXITCODE) { throw "The clone did not build: $built" }
        $changes = git -C $clone status --porcelain
        Copy-Item "$clone/.artifacts/dist" "$TestDrive/dist" -Recurse

        # Windows has no way to point the user's Documents elsewhere, so nothing is installed there.
        if (-not $IsWindows) { 1..2 | ForEach-Object { $null = Invoke-AsNewUser "$TestDrive/installer" "& '$clone/.build/Install.ps1'" } }
        Remove-Item $clone -Recurse -Force
    }

    It 'leaves the checkout clean' {
        $changes | Should -BeNullOrEmpty
    }

    It 'installs from a local repository, autoloads and solves the worked splice' {
        $name = "WaveguideDelayTest$PID"
        $install = if ($IsWindows) { "Save-PSResource -Path (New-Item -ItemType Directory -Force '$TestDrive/user/$modules')" } else { 'Install-PSResource' }
        $null = Invoke-AsNewUser "$TestDrive/user" ("Register-PSResourceRepository $name -Uri '$TestDrive/dist' -Trusted; " +
            "try { $install -Name WaveguideDelay -Repository $name } finally { Unregister-PSResourceRepository $name }")

        $lengths, $base, $examples = Invoke-AsNewUser "$TestDrive/user" "$solve; (Get-Module WaveguideDelay).ModuleBase; (Get-Help Resolve-WaveguideSplice).examples.example.Count"
        $lengths | Should -Be '14.13 6.87'
        $base | Should -BeLike "$([IO.Path]::GetFullPath("$TestDrive/user"))*"
        [int] $examples | Should -BeGreaterThan 0
    }

    It 'works from the zip, with its samples and both libraries' {
        Expand-Archive (Get-Item "$TestDrive/dist/*.zip") "$TestDrive/bench/$modules"
        $null = Invoke-AsNewUser "$TestDrive/bench" ("Compare-WaveguideMeasurement '$TestDrive/bench/$modules/WaveguideDelay/samples/lot/*.s2p' " +
            "-Run 'WR-90 165mm' -MaxDelayError 10ps | Export-WaveguideReport '$TestDrive/lot.html'")
        Get-Content -Raw "$TestDrive/lot.html" | Should -Match '2 of 4 parts passed'

        $notices = Get-Content -Raw "$TestDrive/bench/$modules/WaveguideDelay/THIRD-PARTY-NOTICES.txt"
        $notices | Should -Match '(?s)MathNet\.Numerics 5.*Copyright.*Permission.*OxyPlot\.Core 2.*Copyright.*Permission'
    }

    It 'installs with the Install task, also over an earlier copy' -Skip:$IsWindows {
        Invoke-AsNewUser "$TestDrive/installer" $solve | Should -Be '14.13 6.87'
        (Get-ChildItem "$TestDrive/installer/$modules/WaveguideDelay").Name | Should -Be (Get-ModuleVersion)
    }
}
