# Builds each system's installers, installs them and runs the self-test. See docs/developers/packaging.md.
name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: installers-${{ github.ref }}
  cancel-in-progress: true

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm run package

      - name: Install, self-test, install again and uninstall, with a book in place
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          # PowerShell would not wait for a program that has no console.
          function Invoke-Program($Path, $Argument) {
            $process = Start-Process (Resolve-Path $Path) $Argument -Wait -PassThru
            if ($process.ExitCode -ne 0) { throw "$Path $Argument ended with $($process.ExitCode)" }
          }
          $installed = "$env:LOCALAPPDATA/Programs/assemblage"
          $book = "$env:APPDATA/Assemblage/cellar.sqlite"
          node bin/assemblage.js import resources/templates/en/stock.csv --as stock
          $before = (Get-FileHash $book).Hash
          try {
            Invoke-Program release/*-setup.exe /S
            Invoke-Program "$installed/Assemblage.exe" --self-test
            Invoke-Program release/*-setup.exe /S
            Invoke-Program "$installed/Uninstall Assemblage.exe" /S
            Invoke-Program release/*-portable.exe --self-test
          } finally {
            Get-Content "$env:APPDATA/Assemblage/logs/assemblage.log" -ErrorAction Continue
          }
          if (Test-Path "$installed/Assemblage.exe") { throw 'Assemblage is still installed' }
          if ((Get-FileHash $book).Hash -ne $before) { throw 'The book has changed' }

      - name: Install, self-test, install again and uninstall, with a book in place
        if: runner.os == 'Linux'
        run: |
          node bin/assemblage.js import resources/templates/en/stock.csv --as stock
          sha256sum ~/.config/Assemblage/cellar.sqlite > "$RUNNER_TEMP/book.sha256"
          sudo apt-get update
          sudo apt-get install --yes xvfb ./release/*.deb
          xvfb-run --auto-servernum assemblage-desktop --self-test
          sudo dpkg --install release/*.deb
          sudo apt-get purge --yes assemblage
          xvfb-run --auto-servernum release/*.AppImage --appimage-extract-and-run --self-test
          sha256sum --check "$RUNNER_TEMP/book.sha256"

      - name: Install and self-test
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Assemblage.app" /Applications/Assemblage.app
          /Applications/Assemblage.app/Contents/MacOS/Assemblage --self-test

      - uses: actions/upload-artifact@v7
        with:
          name: Assemblage-${{ runner.os }}
          path: release/Assemblage-*
          if-no-files-found: error
          compression-level: 0
