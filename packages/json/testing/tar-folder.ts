import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderForTest } from "#testing/folder";
import type { Tar } from "#testing/tars";
import { pack } from "../src/index";

interface TarFolder {
  at: (name: string) => string;
  /** Runs tar in the folder, and gives what it prints. */
  tar: (...args: string[]) => string;
}

/** A folder for one test, with the archive of `value` as `ours.tar` and also extracted. */
export async function tarFolder({ path }: Tar, value: unknown): Promise<TarFolder> {
  const cwd = folderForTest();
  const at = (name: string): string => join(cwd, name);
  // macOS would add an entry for each file's attributes.
  const env = { ...process.env, COPYFILE_DISABLE: "1" };
  const tar = (...args: string[]): string =>
    execFileSync(path, args, { cwd, env, encoding: "utf8" }).replaceAll("\r\n", "\n");
  writeFileSync(at("ours.tar"), new Uint8Array(await pack(value).arrayBuffer()));
  tar("-xf", "ours.tar");
  return { at, tar };
}
