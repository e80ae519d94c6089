name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: bash .ci/run
        shell: bash

  linux:
    if: github.event_name != 'pull_request'
    needs: test
    # The archive runs only on systems as new as the one that built it, so this is the oldest on offer.
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: sudo apt-get update && xargs sudo apt-get install -y --no-install-recommends < packaging/linux/packages.txt
      - run: python packaging/build.py linux
      - run: python run.py --version
      - run: sudo .venv/bin/python packaging/smoke.py linux
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: linux-smoke-pictures
          path: build/smoke
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: dist

  windows:
    if: github.event_name != 'pull_request'
    needs: test
    runs-on: windows-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: |
          choco install nsis --yes --no-progress
          "${env:ProgramFiles(x86)}\NSIS" >> $env:GITHUB_PATH
      - run: python packaging/build.py windows
      - run: python run.py --version
      - run: .venv\Scripts\python packaging\smoke.py windows
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: windows-smoke-pictures
          path: build/smoke
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: dist
