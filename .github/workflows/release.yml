# A tag such as v0.1.0 builds the packages, runs each on its own system, and drafts a release with them.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
      - run: make test-dist
      - name: Hold the tag to the version of the packages
        run: test -f "dist/boolsp-${GITHUB_REF_NAME#v}-linux-x64.tar.gz"
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: dist

  try:
    needs: build
    strategy:
      matrix:
        include:
          - { runner: ubuntu-24.04-arm, platform: linux-arm64 }
          - { runner: macos-15-intel, platform: darwin-x64 }
          - { runner: macos-latest, platform: darwin-arm64 }
          - { runner: windows-latest, platform: win32-x64 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - name: Find the bug in the manual's example
        shell: bash
        env:
          PLATFORM: ${{ matrix.platform }}
        run: |
          name="boolsp-${GITHUB_REF_NAME#v}-$PLATFORM"
          if [ -f "$name.zip" ]; then unzip -q "$name.zip"; else tar xzf "$name.tar.gz"; fi
          "$name/boolsp" check --fail-on never --output report.txt "$name/docs/examples/orders.js"
          grep constant-condition report.txt

  draft:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes dist/*
        env:
          GH_TOKEN: ${{ github.token }}
