import { execFile } from "node:child_process";

/** What a command prints. If it fails or takes too long, the error has all of its output. */
export function run(
  cwd: string,
  command: string,
  args: string[],
  timeout = 150_000,
): Promise<string> {
  // The settings of the package manager that runs these tests are not those of a user's project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|NODE_(ENV|PATH)$)/.test(name) || /registry|proxy|cafile/i.test(name),
    ),
  );
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout, maxBuffer: Infinity }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
