name: Release

# A tag such as v1.2.3 makes a draft release. Started by hand, it only builds and tries the packages.
on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  debian:
    name: Build ${{ matrix.target }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-24.04 }
          - { target: linux-arm64, runner: ubuntu-24.04-arm }
          - { target: win-x64, runner: ubuntu-24.04, tools: nsis gcc-mingw-w64-x86-64-win32 unzip }
    runs-on: ${{ matrix.runner }}
    # Debian 12, whose Hamlib the tests use, and whose glibc is old enough for most computers.
    container: node:22-bookworm
    timeout-minutes: 30
    env:
      TARGET: ${{ matrix.target }}
      TOOLS: ${{ matrix.tools }}
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: mamba-org/setup-micromamba@v2
        with: { init-shell: none, micromamba-binary-path: /usr/local/bin/micromamba }
      - if: matrix.tools
        run: apt-get update && echo "$TOOLS" | xargs apt-get install -y --no-install-recommends
      - run: npm run package -- "$TARGET"
      - uses: actions/upload-artifact@v4
        with: { name: '${{ matrix.target }}', path: release/*, if-no-files-found: error }

  mac:
    name: Build and try ${{ matrix.target }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: mac-arm64, runner: macos-15 }
          - { target: mac-x64, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - run: brew install hamlib
      - run: npm run package -- "$TARGET"
      - name: Try it, without Homebrew's Hamlib
        run: |
          brew uninstall --ignore-dependencies hamlib libusb
          ditto -x -k release/*.zip "$RUNNER_TEMP/My Apps"
          app="$RUNNER_TEMP/My Apps/Stuntbox.app"
          plutil -lint "$app/Contents/Info.plist"
          codesign --verify --strict "$app"
          node scripts/package/smoke.js "$app/Contents/Resources/stuntbox"
      - uses: actions/upload-artifact@v4
        with: { name: '${{ matrix.target }}', path: release/*, if-no-files-found: error }

  try-linux:
    name: Try ${{ matrix.target }}
    needs: debian
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-24.04 }
          - { target: linux-arm64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - uses: actions/download-artifact@v5
        with: { name: '${{ matrix.target }}', path: release }
      - name: The archive
        run: |
          tar -xf release/*.tar.gz -C "$RUNNER_TEMP"
          node scripts/package/smoke.js "$RUNNER_TEMP"/stuntbox-*/stuntbox
      - name: The .deb
        run: |
          sudo dpkg --install release/*.deb
          node scripts/package/smoke.js /usr/bin/stuntbox
          sudo dpkg --purge stuntbox

  try-windows:
    name: Try win-x64
    needs: debian
    runs-on: windows-2025
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - uses: actions/download-artifact@v5
        with: { name: win-x64, path: release }
      - name: Install, try and uninstall
        run: |
          $folder = "$env:LOCALAPPDATA\Programs\Stuntbox"
          $installer = Start-Process (Get-Item release\*.exe).FullName /S -Wait -PassThru
          if ($installer.ExitCode -ne 0) { throw "The installer ended with $($installer.ExitCode)." }
          node scripts/package/smoke.js "$folder\bin\stuntbox.exe"
          if ($LASTEXITCODE -ne 0) { throw 'The installed program failed.' }
          Start-Process "$folder\Uninstall Stuntbox.exe" /S -Wait
          if (Test-Path "$folder\bin") { throw 'The uninstaller left the program.' }

  release:
    if: github.ref_type == 'tag'
    needs: [mac, try-linux, try-windows]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v5
        with: { merge-multiple: true }
      - name: The tag is the packages' version
        run: test -f "stuntbox-${GITHUB_REF_NAME#v}-linux-x64.deb"
      - run: sha256sum stuntbox-* >SHA256SUMS.txt
      - run: >-
          gh release create "$GITHUB_REF_NAME" stuntbox-* SHA256SUMS.txt
          --draft --verify-tag --title "Stuntbox ${GITHUB_REF_NAME#v}"
          --notes 'docs/install.md says which file to take, and CHANGELOG.md what has changed.'
