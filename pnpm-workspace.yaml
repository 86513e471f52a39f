packages:
  - packages/*
  - apps/*
  - tooling/*

# No dependency needs an install script, and the root's `prepare` is for installs from a git URL.
ignoreScripts: true
confirmModulesPurge: false
