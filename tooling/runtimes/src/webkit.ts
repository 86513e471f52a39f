import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findOnPath, installWithApt } from "../../config/test/browsers";

const COMMANDS = ["WebKitWebDriver", "xvfb-run", "xauth"];
const DEBIAN_PACKAGES = ["webkit2gtk-driver", "xvfb", "xauth"];
const START_ATTEMPTS = 300;

function requireWebKit(): void {
  const isInstalled = (): boolean => COMMANDS.every((command) => findOnPath([command]));
  if (!isInstalled()) installWithApt(DEBIAN_PACKAGES);
  if (!isInstalled())
    throw new Error(`Cannot find WebKit. Install it: apt-get install ${DEBIAN_PACKAGES.join(" ")}`);
}

/** Like `resultOfPage`, over plain WebDriver, because Playwright cannot drive Debian's WebKit. */
export async function resultInWebKit(url: string): Promise<unknown> {
  requireWebKit();
  const reservation = createServer();
  await once(reservation.listen(0, "127.0.0.1"), "listening");
  const { port } = reservation.address() as AddressInfo;
  await once(reservation.close(), "close");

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
    const isUp = (): Promise<boolean> =>
      fetch(`http://127.0.0.1:${port}/status`).then(Boolean, () => false);
    for (let attempt = 0; attempt < START_ATTEMPTS && !(await isUp()); attempt++) await sleep(100);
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
