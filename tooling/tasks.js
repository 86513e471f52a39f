// The steps of each of the root's `npm` commands. The commands must work in a fresh clone, so this file
// imports no package, and each task starts by installing the workspaces that it uses.

import process from "node:process";
import { runSteps } from "./run-steps.js";

const pnpm = (...args) => ({ pnpm: args });
const tool = (...args) => pnpm("exec", ...args);
const only = (...workspaces) => workspaces.map((name) => `--filter=${name}`);
const install = (...workspaces) => ({
  saying: "Installing what this needs...",
  ...pnpm("install", "--frozen-lockfile", ...only(...workspaces)),
});
const build = (...workspaces) => ({
  saying: "Building, which takes a minute or two the first time...",
  ...tool("turbo", "run", "build", "--concurrency=100%", ...only(...workspaces)),
});
const serve = (app) => [
  install("isobase", `${app}...`),
  build(`${app}...`),
  pnpm(...only(app), "start"),
];
const buildPackages = [install("isobase", "@isobase/*"), build("@isobase/*")];
const installPrograms = (suite) => tool("tsx", "tooling/testing/install-programs.ts", suite);

// Given a pattern, pnpm runs all the matching scripts at the same time.
const lintAndTypecheck = pnpm("run", "/^(lint:.*|typecheck)$/");

const TASKS = {
  start: serve("playground"),
  notepad: serve("notepad"),
  test: [
    install("!@isobase-tooling/runtimes"),
    installPrograms("quick"),
    build(),
    lintAndTypecheck,
    tool("vitest", "run"),
  ],
  "test:runtimes": [
    install(),
    installPrograms("large"),
    build(),
    tool("vitest", "run", "--config", "tooling/runtimes/vitest.config.ts"),
  ],
  coverage: [
    install("!@isobase-tooling/runtimes"),
    build("@isobase/*"),
    tool("vitest", "run", "--coverage", "--project=node", "--project=node-portable"),
  ],
  "buffer-reference": [install(), tool("tsx", "tooling/runtimes/src/record-buffer-reference.ts")],
  bench: [install(), build("@isobase/*"), tool("tsx", "tooling/bench/src/main.ts")],
  docs: [
    install("isobase", "@isobase/*", "@isobase-tooling/site"),
    tool("tsx", "tooling/site/main.ts"),
  ],
  release: [...buildPackages, tool("tsx", "tooling/release/pack.ts")],
  "release:version": [
    install("isobase", "@isobase/*"),
    tool("changeset", "version"),
    tool("tsx", "tooling/release/spread-version.ts"),
    pnpm("run", "format"),
  ],
  "release:publish": [...buildPackages, tool("tsx", "tooling/release/publish.ts")],
};

const [task, ...furtherArguments] = process.argv.slice(2);
const steps = TASKS[task];
// Arguments after `--`, as in `npm run release -- --scope @acme`, go to the last step.
steps.at(-1).pnpm.push(...furtherArguments);
process.exitCode = runSteps(steps);
