# Builds the installer for each system, and runs the desktop tests there.
name: Desktop

on:
  workflow_dispatch:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci

      - name: Fetch Electron
        run: |
          npx install-electron
          echo "ELECTRON_EXEC_PATH=$(node -p "require('electron')")" >> "$GITHUB_ENV"

      - name: Run the desktop tests
        if: runner.os != 'Linux'
        run: npx playwright test --project=electron

      - name: Run the desktop tests, with a display and a sandbox helper that root owns
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          .ci/electron

      - name: Build the installer
        if: ${{ !cancelled() }}
        run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'

      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: keepout-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
          if-no-files-found: error
