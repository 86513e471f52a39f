import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const PATHS = {
  "Node 20": "node-20/bin/node",
  "Node 22": "node-22/bin/node",
  "Node 24": "node-24/bin/node",
  "Node 26": "node-26/bin/node",
  Bun: "@oven/bun-linux-x64/bin/bun",
  Deno: "@deno/linux-x64-glibc/deno",
  workerd: "@cloudflare/workerd-linux-64/bin/workerd",
  Hermes: "hermes-engine-cli/linux64-bin/hermes",
  Metro: "metro/src/cli.js",
  Verdaccio: "verdaccio/bin/verdaccio",
  "npm 10.9": "npm-10/bin/npm-cli.js",
  "npm 11.6": "npm-11.6/bin/npm-cli.js",
  "npm 11.19": "npm-11/bin/npm-cli.js",
  "npm 12": "npm-12/bin/npm-cli.js",
  "pnpm 12": "@pnpm/exe.linux-x64/pnpm",
  "yarn 1": "yarn/bin/yarn.js",
  "yarn 4": "@yarnpkg/cli-dist/bin/yarn.js",
  Jest: "jest/bin/jest.js",
};

export function binary(name: keyof typeof PATHS): string {
  const path = fileURLToPath(new URL(`../node_modules/${PATHS[name]}`, import.meta.url));
  if (existsSync(path)) return path;
  throw new Error(
    `Cannot find ${name}. Run npm run test:runtimes on Linux x64, which installs it.`,
  );
}
