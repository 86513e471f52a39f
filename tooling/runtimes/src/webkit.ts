import { spawn } from "node:child_process";
import { findOnPath, installWithApt } from "../../testing/programs";
import { freePort, untilListening } from "../../testing/ports";

const COMMANDS = ["WebKitWebDriver", "xvfb-run", "xauth"];
const DEBIAN_PACKAGES = ["webkit2gtk-driver", "xvfb", "xauth"];

function requireWebKit(): void {
  const isInstalled = (): boolean => COMMANDS.every((command) => findOnPath([command]));
  if (!isInstalled()) installWithApt(DEBIAN_PACKAGES);
  if (!isInstalled())
    throw new Error(`Cannot find WebKit. Install it: apt-get install ${DEBIAN_PACKAGES.join(" ")}`);
}

/** Like `resultOfPage`, over plain WebDriver, because Playwright cannot drive Debian's WebKit. */
export async function resultInWebKit(url: string): Promise<unknown> {
  requireWebKit();
  const port = await freePort();

  const driver = spawn(
    "xvfb-run",
    ["-a", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  async function post(path: string, body: object): Promise<unknown> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  try {
    await untilListening(port);
    const { sessionId } = (await post("/session", { capabilities: {} })) as { sessionId: string };
    await post(`/session/${sessionId}/url`, { url });
    const script = "globalThis.result.then(JSON.stringify).then(arguments[0])";
    return JSON.parse(
      (await post(`/session/${sessionId}/execute/async`, { script, args: [] })) as string,
    );
  } finally {
    process.kill(-driver.pid!);
  }
}
