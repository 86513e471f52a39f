import { join } from "node:path";
import type { TestProjectInlineConfiguration } from "vitest/config";
import { repositoryRoot } from "../build/workspace.ts";

export const testingAlias = {
  find: /^#testing\/(.+)$/,
  replacement: join(repositoryRoot, "tooling/testing/$1"),
};

/** A global set-up that packs every package and installs the tarballs outside the checkout. */
export const INSTALL_PACKED = "tooling/checks/src/install-packed.ts";

export interface TestFiles {
  include: string[];
  exclude: string[];
}

/** Tests that run on Node and look at the code from outside, without importing its source. */
export function endToEndTests(
  name: string,
  files: TestFiles,
  globalSetup: string[] = [],
): TestProjectInlineConfiguration {
  return {
    root: repositoryRoot,
    resolve: { alias: [testingAlias] },
    test: {
      name,
      ...files,
      globalSetup,
      testTimeout: 180_000,
      hookTimeout: 180_000,
      expect: { poll: { timeout: 30_000 } },
    },
  };
}
