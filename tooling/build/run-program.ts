import type { SpawnSyncOptions } from "node:child_process";
import spawn from "cross-spawn";

/** Runs a program, and throws if it fails. On Windows it can also run batch files, such as npm and pnpm. */
export function runProgram(command: string, args: string[], options: SpawnSyncOptions): void {
  const { error, status, stdout, stderr } = spawn.sync(command, args, {
    maxBuffer: Infinity,
    ...options,
    encoding: "utf8",
  });
  if (error) throw error;
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed\n${stdout ?? ""}${stderr ?? ""}`);
}
