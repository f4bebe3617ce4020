# Replacing a file goes through other system calls on Windows, and through other code in each version of .NET.
BeforeAll {
    . "$PSScriptRoot/../Module/Support.ps1"
    $job = @{ Run = 'WR-90 20mm'; Start = '9GHz'; Stop = '11GHz'; Points = 5 }
}

Describe 'Replacing a file' {
    BeforeEach {
        $folder = New-Item "$TestDrive/$([guid]::NewGuid())" -ItemType Directory
        $path = Join-Path $folder 'old.s2p'
        [IO.File]::WriteAllText($path, 'old')
    }

    AfterEach {
        (Get-ChildItem -LiteralPath $folder -Force).Name | Should -Be 'old.s2p' -Because 'no temporary file or backup may stay'
    }

    It 'fills one that is empty' {
        [IO.File]::WriteAllText($path, '')
        Invoke-Clean { Export-WaveguideTouchstone $path @job }
        (Import-WaveguideMeasurement $path).Points | Should -Be 5
    }

    It 'leaves one read-only that was' {
        (Get-Item $path).IsReadOnly = $true
        Invoke-Clean { Export-WaveguideTouchstone $path @job -Force }
        (Import-WaveguideMeasurement $path).Points | Should -Be 5
        (Get-Item $path).IsReadOnly | Should -BeTrue
    }

    It 'keeps its mode' -Skip:$IsWindows {
        [IO.File]::SetUnixFileMode($path, 'UserRead, UserWrite')
        Invoke-Clean { Export-WaveguideTouchstone $path @job }
        [IO.File]::GetUnixFileMode($path) | Should -Be ([IO.UnixFileMode] 'UserRead, UserWrite')
    }

    It 'writes through a link' -Skip:$IsWindows {
        $link = New-Item "$TestDrive/link.s2p" -ItemType SymbolicLink -Target $path
        Invoke-Clean { Export-WaveguideTouchstone $link.FullName @job }
        (Get-Item $link.FullName).LinkTarget | Should -Be $path
        (Import-WaveguideMeasurement $path).Points | Should -Be 5
    }

    Context 'on Windows' -Skip:(-not $IsWindows) {
        It 'keeps one that another program holds open, sharing <_>' -ForEach 'None', 'Read', 'ReadWrite' {
            $held = [IO.File]::Open($path, 'Open', 'Read', $_)
            try { Assert-Refused { Export-WaveguideTouchstone $path @job } FileUnwritable 'old\.s2p' }
            finally { $held.Dispose() }
            [IO.File]::ReadAllText($path) | Should -Be 'old'
        }

        It 'replaces one that is hidden' {
            [IO.File]::SetAttributes($path, 'Hidden')
            Invoke-Clean { Export-WaveguideTouchstone $path @job }
            [IO.File]::ReadAllText($path) | Should -Match '# Hz S RI R 50'
        }

        It 'finds it in another letter case' {
            Assert-Refused { Export-WaveguideTouchstone "$folder\OLD.S2P" @job -NoClobber } FileExists '-NoClobber'
        }

        It 'refuses the name <_>' -ForEach 'a|b.s2p', 'a"b.s2p' {
            $name = $_
            Assert-Refused { Export-WaveguideTouchstone "$folder\$name" @job } FileUnwritable 'b\.s2p'
        }
    }
}
