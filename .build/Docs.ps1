# Refreshes docs/cmdlets from the built cmdlets, keeping the prose, and generates the module's help from those pages.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Write-Warning 'Docs needs PlatyPS 1.0. To add it: Install-PSResource Microsoft.PowerShell.PlatyPS'
    exit 1
}
Import-Module Microsoft.PowerShell.PlatyPS

function Write-TextFile([string] $Path, [string] $Text) {
    [IO.File]::WriteAllText($Path, $Text.Replace("`r`n", "`n").TrimEnd() + "`n")
}

# Get-Help prints Markdown as it stands, and in some cultures wraps in mid-word. 70 columns fit its deepest indent.
function ConvertTo-Paragraph([string] $Markdown) {
    $plain = $Markdown -replace '`' -replace '\[([^\]]+)\]\([^)]*\)', '$1'
    foreach ($paragraph in $plain.Trim() -split '\n\s*\n') {
        $items = foreach ($item in $paragraph -split '\n(?=- )' -replace '\s+', ' ') {
            $indent = if ($item.StartsWith('- ')) { '  ' } else { '' }
            [regex]::Matches($item, "\S.{0,$(69 - $indent.Length)}(?= |$)|\S+").Value -join "`n$indent"
        }
        $items -join "`n"
    }
}

function Add-Element([Xml.XmlElement] $Parent, [string] $Name, [string] $Text) {
    $element = $Parent.OwnerDocument.CreateElement($Name, $Parent.GetNamespaceOfPrefix($Name.Split(':')[0]))
    $Parent.AppendChild($element).InnerText = $Text
}

# PlatyPS appends a cmdlet's current help to any text that differs from it, so it gets a copy of the module with no help.
$work = Get-ProjectPath '.artifacts/docs'
Remove-Item -LiteralPath $work -Recurse -Force -ErrorAction Ignore
$copy = New-Item "$work/WaveguideDelay" -ItemType Directory
Get-ChildItem -LiteralPath (Get-ProjectPath 'module/WaveguideDelay') | Where-Object Name -NE 'en-US' | Copy-Item -Destination $copy -Recurse
$module = Import-Module $copy.FullName -PassThru

$folder = Get-ProjectPath 'docs/cmdlets'
$pages = foreach ($cmdlet in $module.ExportedCmdlets.Values | Sort-Object Name) {
    $page = Join-Path $folder "$($cmdlet.Name).md"
    if (-not (Test-Path -LiteralPath $page)) {
        New-MarkdownCommandHelp -CommandInfo $cmdlet -OutputFolder "$work/new" -Locale en-US | Move-Item -Destination $page
        Write-Warning "Fill in the new page $page, and run Docs again."
    }

    # Start each input and output with a sentence: PlatyPS drops the text of one that starts with a list.
    Update-MarkdownCommandHelp -LiteralPath $page -NoBackup

    # With today's date in it, every page would change on every run.
    Write-TextFile $page ([IO.File]::ReadAllText($page) -replace '(?m)^ms\.date:.*\n')
    Import-MarkdownCommandHelp -LiteralPath $page
}

$generated = $pages | Export-MamlCommandHelp -OutputFolder "$work/maml"
$maml = [xml] [IO.File]::ReadAllText($generated.FullName).Replace("`r`n", "`n")
$prefixes = [Xml.XmlNamespaceManager]::new($maml.NameTable)
foreach ($prefix in 'maml', 'command', 'dev') {
    $prefixes.AddNamespace($prefix, $maml.helpItems.FirstChild.GetNamespaceOfPrefix($prefix))
}

# PlatyPS puts a whole example, fences and all, in its introduction, with U+0080 for each blank line.
foreach ($example in $maml.SelectNodes('//command:example', $prefixes)) {
    $introduction = $example['maml:introduction']
    $text = $introduction.ChildNodes.InnerText -ne "$([char] 0x80)" -join "`n`n"
    if ($text -match '(?s)^```powershell\n(?<code>.*?)\n```(?<remarks>.*)$') {
        $null = $example.RemoveChild($introduction)
        $example['dev:code'].InnerText = $Matches.code
        Add-Element $example['dev:remarks'] 'maml:para' $Matches.remarks
    }
    else {
        Write-Warning "An example should start with its powershell block: $($example.title)"
    }
    $example['maml:title'].InnerText = $example['maml:title'].InnerText.Trim('-', ' ')
}

foreach ($parent in @($maml.SelectNodes('//*[maml:para]', $prefixes))) {
    $paragraphs = ConvertTo-Paragraph ($parent.ChildNodes.InnerText -join "`n`n")
    $parent.IsEmpty = $true
    $paragraphs | ForEach-Object { Add-Element $parent 'maml:para' $_ }
}

# Without this, Get-Help starts the next example on the very next line.
foreach ($remarks in $maml.SelectNodes('//dev:remarks', $prefixes)) {
    Add-Element $remarks 'maml:para' ''
    Add-Element $remarks 'maml:para' ''
}

# PlatyPS leaves the defaults out.
foreach ($page in $pages) {
    foreach ($parameter in $page.Parameters | Where-Object DefaultValue) {
        $path = "//command:command[command:details/command:name='$($page.Title)']/command:parameters/*[maml:name='$($parameter.Name)']"
        Add-Element $maml.SelectSingleNode($path, $prefixes) 'dev:defaultValue' $parameter.DefaultValue
    }
}

# There is no online version, and a link to another page means nothing in a console.
foreach ($link in @($maml.SelectNodes('//maml:navigationLink', $prefixes))) {
    if (-not $link.uri) { $null = $link.ParentNode.RemoveChild($link) }
    elseif ($link.uri -notmatch '^https?:') { $link['maml:uri'].IsEmpty = $true }
}

$target = Get-ProjectPath "module/WaveguideDelay/en-US/$($generated.Name)"
$maml.Save($target)
Write-TextFile $target ([IO.File]::ReadAllText($target))
"Refreshed $($pages.Count) pages, and wrote $target"
