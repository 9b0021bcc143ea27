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
      - run: node scripts/check-installers.js
      - uses: actions/upload-artifact@v7
        with:
          name: Assemblage-${{ runner.os }}
          path: release/Assemblage-*
          if-no-files-found: error
          compression-level: 0
