import { availableParallelism } from "node:os";
import { join } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import type { Plugin } from "vite";
import {
  defineConfig,
  type TestProjectInlineConfiguration,
  type ViteUserConfig,
} from "vitest/config";
import { type Platform, repositoryRoot, sourceExtensions } from "../build/workspace.ts";
import { endToEndTests, INSTALL_PACKED, type TestFiles, testingAlias } from "./end-to-end.ts";
import { type BrowserName, browserNames, launchOptionsFor } from "../testing/browsers.ts";
import { findRedis } from "../testing/redis.ts";
import { findTars } from "../testing/tars.ts";

/** `npm test` runs the quick tests, and `npm run test:runtimes` those named `*.large.test.ts`. */
export type Suite = "quick" | "large";

const NODE_ONLY_TESTS = "**/*.node.*test.ts";

function testsIn(suite: Suite, ...folders: string[]): TestFiles {
  const named = (ending: string): string[] => folders.map((folder) => `${folder}/**/*.${ending}`);
  return suite === "large"
    ? { include: named("large.test.ts"), exclude: [] }
    : { include: named("test.ts"), exclude: named("large.test.ts") };
}

const alias = [
  { find: /^@isobase\/([\w-]+)$/, replacement: join(repositoryRoot, "packages/$1/src/index") },
  { find: /^@isobase\/([\w-]+)\/(.+)$/, replacement: join(repositoryRoot, "packages/$1/src/$2") },
  {
    find: /^#buffer-reference\/(.+)$/,
    replacement: join(repositoryRoot, "tooling/buffer-reference/$1"),
  },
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
  files: TestFiles,
  test: TestProjectInlineConfiguration["test"] = {},
): TestProjectInlineConfiguration {
  return {
    root: repositoryRoot,
    resolve: {
      alias: platform === "node" ? alias : [...alias, eventsPackage],
      extensions: sourceExtensions[platform],
    },
    // `using` has to be lowered for Node 20.
    oxc: { target: "es2022" },
    test: {
      name,
      ...files,
      setupFiles: ["tooling/config/setup.ts"],
      provide: { platform },
      testTimeout: 180_000,
      isolate: false,
      ...test,
    },
  };
}

function browserTests(name: BrowserName, files: TestFiles): TestProjectInlineConfiguration {
  const project = packageTests(name, "portable", files, {
    exclude: [...files.exclude, NODE_ONLY_TESTS],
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
    // The cache of a run with other tests lacks dependencies, and finding one later reloads the page.
    optimizeDeps: { force: true },
    test: { ...project.test, name: `${name} set-up` },
  };
}

declare module "vitest" {
  interface ProvidedContext {
    platform: Platform;
  }
}

const typeTests: TestProjectInlineConfiguration = {
  test: {
    name: "types",
    include: [],
    typecheck: {
      enabled: true,
      include: ["packages/*/src/**/*.test-d.ts"],
      tsconfig: "tooling/config/tsconfig.type-tests.json",
    },
  },
};

export function configFor(suite: Suite): ViteUserConfig {
  // Found or installed now, as the browsers are, and not by several tests at once.
  findTars();
  // Redis has no build for Windows, so the quick tests do without it.
  if (suite === "large") findRedis();
  const packages = testsIn(suite, "packages/*/src", "tooling/contracts");
  const packed = testsIn(suite, "tooling/checks/test");
  if (suite === "large") packed.include.push("tooling/runtimes/test/*.test.ts");
  return defineConfig({
    root: repositoryRoot,
    test: {
      // One core is spared by default, which on a small machine is half of them.
      ...(suite === "quick" && { maxWorkers: Math.min(availableParallelism(), 8) }),
      globalSetup:
        suite === "quick" ? ["tooling/buffer-reference/provide-expected-results.ts"] : [],
      coverage: {
        provider: "v8",
        include: ["packages/*/src/**/*.ts"],
        exclude: ["**/*.test.ts", "**/*.test-d.ts"],
        reporter: [["text", { skipFull: true, maxCols: 160 }], "html", "json"],
        reportOnFailure: true,
      },
      projects: [
        packageTests("node", "node", packages),
        packageTests("node-portable", "portable", packages),
        ...browserNames.map((name) => browserTests(name, packages)),
        ...(suite === "quick" ? [typeTests] : []),
        endToEndTests("apps", testsIn(suite, "apps/*/{src,test}")),
        endToEndTests("packed", packed, [INSTALL_PACKED]),
      ],
    },
  });
}
