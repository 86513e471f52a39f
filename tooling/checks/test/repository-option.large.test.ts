import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startEmptyRegistry } from "#testing/empty-registry";
import { folderForTest } from "#testing/folder";
import { run } from "#testing/run";
import { unpackInto } from "#testing/unpack";
import { readManifest, repositoryRoot } from "../../build/workspace";
import { writeTarballs } from "../../release/tarballs";

test("every manifest names the repository, and a package's also names its folder", async () => {
  const url = "https://git.example.com/acme/isobase.git";
  const folder = folderForTest();
  const tarballs = writeTarballs(join(folder, "release"), { scope: "@acme", repository: url });
  expect(tarballs.map(({ name }) => name)).toContain("@acme/isobase");
  for (const { name, path } of tarballs) {
    await unpackInto(folder, name, path);
    const directory = name === "@acme/isobase" ? undefined : name.replace("@acme", "packages");
    const { repository } = readManifest(join(folder, "node_modules", name));
    expect(repository, name).toEqual({ type: "git", url, directory });
  }
});

test.each([
  ["--provenance", "--provenance needs --repository <url>"],
  ["--repository=acme/isobase", "--repository must be a URL"],
  ["--repository=github:acme/isobase", "--repository must be a URL"],
])("publishing with only %s fails before it asks the registry", async (option, message) => {
  const { url, requests, stop } = await startEmptyRegistry();
  onTestFinished(stop);
  const args = ["--import=tsx", "tooling/release/publish.ts", `--registry=${url}`, option];
  await expect(run(repositoryRoot, process.execPath, args)).rejects.toThrow(message);
  expect(requests).toEqual([]);
});
