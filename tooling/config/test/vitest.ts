import { join } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import type { Plugin } from "vite";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { type Platform, repositoryRoot, sourceExtensions } from "../build/workspace.ts";
import { endToEndTests, INSTALL_PACKED, testingAlias } from "./end-to-end.ts";
import { type BrowserName, browserNames, launchOptionsFor } from "./browsers.ts";
import { findRedis } from "./redis.ts";

const PACKAGE_TESTS = ["packages/*/src/**/*.test.ts", "tooling/contracts/*.test.ts"];
const NODE_ONLY_TESTS = "**/*.node.test.ts";

const alias = [
  { find: /^@isobase\/([\w-]+)$/, replacement: join(repositoryRoot, "packages/$1/src/index") },
  { find: /^@isobase\/([\w-]+)\/(.+)$/, replacement: join(repositoryRoot, "packages/$1/src/$2") },
  { find: /^#judge\/(.+)$/, replacement: join(repositoryRoot, "tooling/judge/$1") },
  testingAlias,
];

/** In tests of the portable build `events` is the package, as in a bundle, and on Node too. */
const eventsPackage = { find: /^events$/, replacement: "events/events.js" };

/** Browsers offer SharedArrayBuffer only to isolated pages. */
const crossOriginIsolation: Plugin = {
  name: "cross-origin-isolation",
  configureServer: {
    order: "pre",
    handler(server) {
      server.middlewares.use((_request, response, next) => {
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
        next();
      });
    },
  },
};

function packageTests(
  name: string,
  platform: Platform,
  test: TestProjectInlineConfiguration["test"] = {},
): TestProjectInlineConfiguration {
  return {
    resolve: {
      alias: platform === "node" ? alias : [...alias, eventsPackage],
      extensions: sourceExtensions[platform],
    },
    // `using` has to be lowered for Node 20.
    oxc: { target: "es2022" },
    test: {
      name,
      include: PACKAGE_TESTS,
      setupFiles: ["tooling/config/test/setup.ts"],
      provide: { platform },
      testTimeout: 60_000,
      isolate: false,
      ...test,
    },
  };
}

function browserTests(name: BrowserName): TestProjectInlineConfiguration {
  const project = packageTests(name, "portable", {
    exclude: [NODE_ONLY_TESTS],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: launchOptionsFor(name) }),
      instances: [{ browser: name, name }],
    },
  });
  return {
    ...project,
    plugins: [crossOriginIsolation],
    cacheDir: `node_modules/.vite/${name}`,
    test: { ...project.test, name: `${name} set-up` },
  };
}

declare module "vitest" {
  interface ProvidedContext {
    platform: Platform;
  }
}

// Found or installed now, as the browsers are, and not by several tests at once.
findRedis();

export default defineConfig({
  test: {
    globalSetup: ["tooling/judge/provide-verdicts.ts"],
    projects: [
      packageTests("node", "node"),
      packageTests("node-portable", "portable"),
      ...browserNames.map(browserTests),
      {
        test: {
          name: "types",
          include: [],
          typecheck: {
            enabled: true,
            include: ["packages/*/src/**/*.test-d.ts"],
            tsconfig: "tooling/config/test/tsconfig.type-tests.json",
          },
        },
      },
      endToEndTests("apps", "apps/*/{src,test}/**/*.test.ts"),
      endToEndTests("packed", "tooling/checks/test/*.test.ts", [INSTALL_PACKED]),
    ],
  },
});
