import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { startApp } from "#testing/app";

export const SERVICE = fileURLToPath(new URL("../dist/service.js", import.meta.url));

/**
 * Sends five uploads, alternating between two servers that allow two uploads a minute, and returns
 * the HTTP statuses. The fifth upload is refused whether or not the servers share their limit.
 */
export async function statusesOfFiveUploads(env: Record<string, string>): Promise<number[]> {
  const instances = await Promise.all(
    [1, 2].map(() => startApp(SERVICE, { UPLOADS_PER_MINUTE: "2", ...env })),
  );
  onTestFinished(async () => void (await Promise.all(instances.map((app) => app.stop()))));

  const responses: Response[] = [];
  for (const index of [0, 1, 0, 1, 0]) {
    responses.push(
      await fetch(`${instances[index].url}panels/core`, { method: "POST", body: "a" }),
    );
  }
  expect(responses[4].headers.get("Retry-After")).toMatch(/^([1-9]|[1-5]\d|60)$/);
  return responses.map(({ status }) => status);
}
