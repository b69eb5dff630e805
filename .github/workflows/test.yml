name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm run demo
      # The starter policy needs the Rego compiler. Off Linux x64 this downloads it, and the tests then find it.
      - name: Judge a new project
        shell: bash
        run: |
          node dist/cli.js init "$RUNNER_TEMP/project"
          cd "$RUNNER_TEMP/project"
          node "$GITHUB_WORKSPACE/dist/cli.js" validate
      - run: npm test

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./
        with:
          registry: examples/shop
          baseline: examples/shop-previous
