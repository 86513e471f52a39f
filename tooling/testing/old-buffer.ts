import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A message that every version of the `buffer` package has, and that survives minifying. */
const MARK = "Attempt to allocate Buffer larger than maximum";

/** Whether any script in `folder` has code of the `buffer` package. */
export function hasOldBuffer(folder: string): boolean {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js"))
    .some((name) => readFileSync(join(folder, name), "utf8").includes(MARK));
}
