import type { SpawnSyncOptions } from "node:child_process";
import spawn from "cross-spawn";

/** Runs a program, which on Windows may be a batch file, as npm and pnpm are. It throws if that fails. */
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
