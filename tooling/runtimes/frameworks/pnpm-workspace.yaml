ignoreScripts: true

# With @lezer/lr 1.4.14, every build by Parcel 2.16.4 fails with "Undefined dialect json specified".
overrides:
  "@lezer/lr": 1.4.2
