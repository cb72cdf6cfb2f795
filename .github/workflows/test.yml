name: Lint and test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.script }} on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        script: [test]
        include:
          - { os: ubuntu-latest, script: lint }
          - { os: ubuntu-latest, script: typecheck }
          - { os: ubuntu-latest, script: "test:package" }
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      # The Chromium that npm installs runs on Linux only.
      - run: npx playwright install --only-shell chromium
        if: runner.os != 'Linux'
      - run: npm run ${{ matrix.script }}
