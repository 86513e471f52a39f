name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: "1"

jobs:
  quick:
    name: npm test on ${{ matrix.os }} with Node ${{ matrix.node }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      # The tests compare our archives with bsdtar. On macOS and Windows, the system's tar is bsdtar.
      - name: Install bsdtar
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes libarchive-tools
      - run: npm test

  large:
    name: npm run test:runtimes
    runs-on: ubuntu-latest
    timeout-minutes: 120
    # The large tests install Debian's packages and mount FUSE volumes, so they run as root on Debian.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g --device=/dev/fuse --cap-add=SYS_ADMIN --security-opt=apparmor=unconfined
    env:
      # Firefox refuses to run as root if the home folder belongs to another user, as the runner's does.
      HOME: /root
    steps:
      - uses: actions/checkout@v7
        with:
          # The tests build version 1.1.0 from the history.
          fetch-depth: 0
          persist-credentials: false
      - name: Let the tests clone the checkout, which belongs to the runner's user
        run: git config --global --add safe.directory '*'
      - name: Replace npm 10 with the version that the large tests are written for
        run: npm install --global npm@11
      - run: npm run test:runtimes
