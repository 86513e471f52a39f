// What each of the root's `npm` commands does. They run in a fresh clone, so this file needs nothing
// installed, and each task starts by installing just the workspaces that it uses.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";
import { URL } from "node:url";

const only = (...workspaces) => workspaces.map((name) => `--filter "${name}"`).join(" ");
const saying = (words, step) => `echo ${words} && ${step}`;
const install = (...workspaces) =>
  saying("Installing what this needs...", `pnpm install --frozen-lockfile ${only(...workspaces)}`);
const build = (...workspaces) =>
  saying(
    "Building, which takes a minute or two the first time...",
    `turbo run build ${only(...workspaces)}`,
  );
const serve = (app) => [
  install("isobase", `${app}...`),
  build(`${app}...`),
  `pnpm ${only(app)} start`,
];
const pack = [install("isobase", "@isobase/*"), build("@isobase/*"), "tsx tooling/release/pack.ts"];

// A pattern makes pnpm run them all at once.
const LINT_AND_TYPECHECK = 'pnpm run "/^(lint:.*|typecheck)$/"';

const TASKS = {
  start: serve("playground"),
  notepad: serve("notepad"),
  test: [install("!@isobase-tooling/runtimes"), build(), LINT_AND_TYPECHECK, "vitest run"],
  "test:runtimes": [install(), build(), "vitest run --config tooling/runtimes/vitest.config.ts"],
  bench: [install(), build("@isobase/*"), "tsx tooling/bench/src/main.ts"],
  docs: [
    install("isobase", "@isobase/*", "@isobase-tooling/checks"),
    `pnpm ${only("@isobase-tooling/checks")} run reference`,
  ],
  release: pack,
  "release:version": [
    install("isobase", "@isobase/*"),
    "changeset version",
    "tsx tooling/release/spread-version.ts",
    "pnpm run format",
  ],
  "release:publish": [...pack, "tsx tooling/release/publish.ts"],
};

// Further arguments go to the task's last step.
const [task, ...rest] = process.argv.slice(2);
const quoted = rest.map((argument) => JSON.stringify(argument));
const script = [TASKS[task].join(" && "), ...quoted].join(" ");

// npx puts the pinned pnpm on the script's PATH. Windows can start it only through a shell.
const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url)));
const shell = process.platform === "win32";
const call = shell ? JSON.stringify(script) : script;
const { status } = spawnSync("npx", ["--yes", `--package=${packageManager}`, "--call", call], {
  stdio: "inherit",
  shell,
});
process.exitCode = status ?? 1;
