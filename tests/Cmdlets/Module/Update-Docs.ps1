# Writes the outputs of the manual's examples, and the glossary's about topic, from the built module.
$ErrorActionPreference = 'Stop'
. $PSScriptRoot/Manual.ps1

foreach ($page in Get-ManualPage) {
    $text = Read-Page $page
    try {
        $fresh = Get-FreshPage $text
    }
    catch {
        throw "$($page.Name): $_"
    }

    if ($fresh -cne $text) {
        [IO.File]::WriteAllText($page, $fresh)
        "Rewrote $($page.Name)."
    }
}

[IO.File]::WriteAllText($GlossaryTopicPath, (Get-GlossaryTopic))
