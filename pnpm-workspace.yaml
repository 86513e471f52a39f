packages:
  - packages/*
  - apps/*
  - tooling/*

# No dependency needs an install script, and the root's `prepare` is for installs from a git URL.
ignoreScripts: true
confirmModulesPurge: false

# The notepad's server runs on our drop-in. Tests reach the original as `fluid-common-utils-original`.
overrides:
  "@fluidframework/common-utils": "workspace:@isobase/fluid@*"
