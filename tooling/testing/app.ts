import { spawn } from "node:child_process";
import { once } from "node:events";

export interface RunningApp {
  url: string;
  pid: number;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a Node script on a free port, and waits until it prints a loopback address. */
export function startApp(
  script: string,
  env: Record<string, string> = {},
  args: string[] = [],
): Promise<RunningApp> {
  const child = spawn(process.execPath, [script, ...args], {
    env: { ...process.env, PORT: "0", ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const stop = async (signal?: NodeJS.Signals): Promise<void> => {
    child.kill(signal);
    await exited;
  };
  return new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\S*/.exec(String(chunk))?.[0];
      if (url) resolve({ url, pid: child.pid!, stop });
    });
    child.on("exit", (code) => reject(new Error(`${script} ended with code ${code}`)));
  });
}
