import { cpSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { repositoryRoot } from "../../build/workspace";
import { run } from "../../testing/run";
import { binary } from "./binaries";

function installed(name: string): string {
  return realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));
}

/**
 * Bundles `main.js` in `root` as a release build of an app, with Metro and the stock Babel preset,
 * and returns the bundle's path. Its packages come from a `node_modules` in `project`.
 */
export async function bundleWithMetro(
  project: string,
  root: string,
  { packageExports = true } = {},
): Promise<string> {
  cpSync(new URL("../fixtures/react-native-host.js", import.meta.url), join(root, "host.js"));
  writeFileSync(join(root, "index.js"), 'import "./host.js"; import "./main.js";');
  writeFileSync(join(root, "package.json"), '{ "name": "app" }');

  // The resolver's settings are those of @react-native/metro-config. The paths are there because
  // Metro and Babel are installed here, and not in the project.
  const metro = {
    projectRoot: root,
    watchFolders: [
      project,
      ...["@babel/runtime", "metro-runtime"].map(installed),
      join(installed("abort-controller"), ".."),
      realpathSync(join(installed("abort-controller"), "../event-target-shim")),
    ],
    cacheStores: [],
    maxWorkers: 1,
    resolver: {
      resolverMainFields: ["react-native", "browser", "main"],
      unstable_conditionNames: ["react-native"],
      unstable_enablePackageExports: packageExports,
      useWatchman: false,
      extraNodeModules: Object.fromEntries(
        ["@babel/runtime", "abort-controller", "metro-runtime"].map((name) => [
          name,
          installed(name),
        ]),
      ),
    },
    transformer: { babelTransformerPath: installed("@react-native/metro-babel-transformer") },
  };
  const babel = { presets: [installed("@react-native/babel-preset")] };
  writeFileSync(join(root, "metro.config.js"), `module.exports = ${JSON.stringify(metro)};`);
  writeFileSync(join(root, "babel.config.js"), `module.exports = ${JSON.stringify(babel)};`);

  const out = join(root, "bundle.js");
  const command = [binary("Metro"), "build", "index.js", "--platform", "android", "--out", out];
  await run(root, process.execPath, [...command, "--minify", "false"]);
  return out;
}

/** What a bundle prints on Hermes. */
export function runOnHermes(bundle: string, timeoutMs = 60_000): Promise<string> {
  return run(
    repositoryRoot,
    binary("Hermes"),
    ["-w", "-O", "-Xmicrotask-queue", bundle],
    timeoutMs,
  );
}
