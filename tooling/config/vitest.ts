import { availableParallelism } from "node:os";
import { join, posix } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import type { Plugin } from "vite";
import {
  defineConfig,
  type TestProjectInlineConfiguration,
  type ViteUserConfig,
} from "vitest/config";
import {
  type Platform,
  repositoryRoot,
  sourceExtensions,
  workspaceOf,
} from "../build/workspace.ts";
import { endToEndTests, INSTALL_PACKED, type TestFiles, testingAlias } from "./end-to-end.ts";
import { type BrowserName, browserNames, launchOptionsFor } from "../testing/browsers.ts";

/** `npm test` runs the quick tests, and `npm run test:runtimes` those named `*.large.test.ts`. */
export type Suite = "quick" | "large";

const NODE_ONLY_TESTS = "**/*.node.*test.ts";

/** Started in a workspace's folder, as by its `test` script, Vitest runs only that workspace's quick tests. */
const currentWorkspace = workspaceOf(process.cwd());

/** Narrows a pattern of workspaces, such as `packages/*`, to the current workspace. */
function narrow(workspaces: string): string[] {
  if (!currentWorkspace) return [workspaces];
  const patternsThatMatch = [currentWorkspace, `${posix.dirname(currentWorkspace)}/*`];
  return patternsThatMatch.includes(workspaces) ? [currentWorkspace] : [];
}

function testsIn(suite: Suite, ...workspaces: string[]): TestFiles {
  const folders = suite === "quick" ? workspaces.flatMap(narrow) : workspaces;
  const named = (ending: string): string[] => folders.map((folder) => `${folder}/**/*.${ending}`);
  const exclude = ["**/node_modules/**"];
  return suite === "large"
    ? { include: named("large.test.ts"), exclude }
    : { include: named("test.ts"), exclude: [...exclude, ...named("large.test.ts")] };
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

/** Looks for the browser only when a test is about to run in it, so that loading this config does not. */
function lazyProvider(name: BrowserName): ReturnType<typeof playwright> {
  return {
    ...playwright(),
    providerFactory: (project) =>
      playwright({ launchOptions: launchOptionsFor(name) }).providerFactory(project),
  };
}

function browserTests(name: BrowserName, files: TestFiles): TestProjectInlineConfiguration {
  const project = packageTests(name, "portable", files, {
    exclude: [...files.exclude, NODE_ONLY_TESTS],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: lazyProvider(name),
      instances: [{ browser: name, name }],
    },
  });
  return {
    ...project,
    plugins: [crossOriginIsolation],
    // turbo tests several workspaces at once, so each has its own cache.
    cacheDir: join("node_modules/.vite", currentWorkspace ?? "", name),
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
      include: narrow("packages/*").map((folder) => `${folder}/src/**/*.test-d.ts`),
      tsconfig: "tooling/config/tsconfig.type-tests.json",
    },
  },
};

export function configFor(suite: Suite): ViteUserConfig {
  const packages = testsIn(suite, "packages/*", "tooling/contracts");
  const packed = testsIn(suite, "tooling/checks");
  if (suite === "large") packed.include.push("tooling/runtimes/test/*.test.ts");
  return defineConfig({
    root: repositoryRoot,
    test: {
      // One core is spared by default, which on a small machine is half of them.
      ...(suite === "quick" && { maxWorkers: Math.min(availableParallelism(), 8) }),
      globalSetup: [
        "tooling/config/build-first.ts",
        ...(suite === "quick" ? ["tooling/buffer-reference/provide-expected-results.ts"] : []),
      ],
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
        endToEndTests("apps", testsIn(suite, "apps/*")),
        endToEndTests("repository", testsIn(suite, "tooling/repository", "tooling/site")),
        endToEndTests("packed", packed, [INSTALL_PACKED]),
      ],
    },
  });
}
