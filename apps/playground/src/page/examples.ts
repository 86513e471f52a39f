// The code that each tab shows. A test runs each example, and compares what `console.log` prints
// with the comment on the same line.

import async from "../examples/async.ts?raw";
import buffer from "../examples/buffer.ts?raw";
import core from "../examples/core.ts?raw";
import events from "../examples/events.ts?raw";
import hash from "../examples/hash.ts?raw";
import json from "../examples/json.ts?raw";
import structures from "../examples/structures.ts?raw";

export const examples: Record<string, string> = {
  async,
  buffer,
  core,
  events,
  hash,
  json,
  structures,
};
