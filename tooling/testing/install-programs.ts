// Finds or installs the programs that most of a suite needs, so that a missing one fails the run at
// once, and no test spends its time limit on a download. Pass `quick` or `large`.

import { browserNames, launchOptionsFor } from "./browsers.ts";
import { findRedis } from "./redis.ts";
import { findTars } from "./tars.ts";

for (const name of browserNames) launchOptionsFor(name);
findTars();
// Redis has no build for Windows, so the quick tests do without it.
if (process.argv[2] === "large") findRedis();
