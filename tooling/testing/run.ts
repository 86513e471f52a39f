import { once } from "node:events";
import spawn from "cross-spawn";

/** Runs a command and returns its stdout. If it fails or takes too long, the error has all of its output. */
export async function run(
  cwd: string,
  command: string,
  args: string[],
  timeout = 150_000,
): Promise<string> {
  // The package manager that runs these tests puts its settings in the environment. A user would not have them.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|NODE_(ENV|PATH)$)/.test(name) || /registry|proxy|cafile/i.test(name),
    ),
  );
  // Node's own `spawn` cannot start npm or pnpm on Windows, where they are batch files.
  const child = spawn(command, args, { cwd, env, timeout, stdio: ["ignore", "pipe", "pipe"] });
  let [stdout, stderr] = ["", ""];
  child.stdout!.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  child.stderr!.setEncoding("utf8").on("data", (text: string) => (stderr += text));
  // After a timeout, a process that the command started may still hold the pipes open.
  child.once("exit", () => child.killed && child.stdio.forEach((pipe) => pipe?.destroy()));
  const [code, signal] = (await once(child, "close")) as [number | null, string | null];
  if (code === 0) return stdout;
  throw new Error(
    `${command} ${args.join(" ")} ended with ${code ?? signal}\n${stderr}\n${stdout}`,
  );
}
