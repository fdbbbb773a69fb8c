# Untested: this has passed actionlint, and has never run.
name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: windows-2022
    # The first run builds Qt.
    timeout-minutes: 360
    defaults:
      run:
        shell: bash
    env:
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}/.cache/vcpkg
    steps:
      - uses: actions/checkout@v4
      - name: Find the tools
        run: |
          mkdir -p "$VCPKG_DEFAULT_BINARY_CACHE"
          echo "VCPKG_ROOT=$VCPKG_INSTALLATION_ROOT" >> "$GITHUB_ENV"
          choco install --no-progress -y nsis
          "$CONDA/Scripts/conda.exe" create -y -p "$RUNNER_TEMP/poppler" --override-channels -c conda-forge poppler
          echo "POPPLER=$(cygpath -u "$RUNNER_TEMP")/poppler/Library/bin" >> "$GITHUB_ENV"
      - uses: actions/cache@v4
        with:
          path: ${{ env.VCPKG_DEFAULT_BINARY_CACHE }}
          key: vcpkg-${{ hashFiles('vcpkg.json') }}-${{ github.run_id }}
          restore-keys: vcpkg-
      - name: Build
        run: |
          cmake --preset windows
          cmake --build --preset windows --parallel
      - name: Make the installer
        run: cpack --preset windows
      - uses: actions/upload-artifact@v4
        with:
          name: installer
          path: build-windows/lopa-workbench-*.exe
      - name: Test
        run: PATH="$POPPLER:$PATH" ctest --preset windows --parallel 2
