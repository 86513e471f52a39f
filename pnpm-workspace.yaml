packages:
  - packages/*
  - apps/*
  - tooling/*
confirmModulesPurge: false

# Read this before upgrading a tool. Playwright is pinned, because later releases send a command that
# Firefox ESR 153 does not know. vitest, tsup, changesets and fast-check are at their last major versions
# that run on Node 20. The root's rollup stays at 4, because rollup-plugin-dts does not accept 5.

# No dependency needs an install script, and the root's `prepare` is for installs from a git URL.
ignoreScripts: true

# The notepad's server runs on our drop-in. Tests reach the original as `fluid-common-utils-original`.
overrides:
  "@fluidframework/common-utils": "workspace:@isobase/fluid@*"

# The notepad's README gives the reason for each.
patchedDependencies:
  "@fluidframework/merge-tree@2.111.0": apps/notepad/patches/@fluidframework__merge-tree@2.111.0.patch
  tinylicious@7.0.1: apps/notepad/patches/tinylicious@7.0.1.patch
