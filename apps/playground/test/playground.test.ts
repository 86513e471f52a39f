import { createHash } from "node:crypto";
import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startApp } from "#testing/app";
import { browserNames, launch } from "#testing/browsers";
import { serveScripts } from "#testing/site";
import { SERVICE, statusesOfFiveUploads } from "./service";

const LIMIT = 64 * 1024 * 1024;

let app;
beforeAll(async () => {
  app = await startApp(SERVICE);
  return app.stop;
});

describe.each(browserNames)("in %s", (name) => {
  let browser;
  let page;
  const status = () => page.locator("#status").textContent();
  const drop = async (zone, files) => {
    const dataTransfer = await page.evaluateHandle((list) => {
      const transfer = new DataTransfer();
      for (const { name, bytes, size } of list) {
        transfer.items.add(new File([new Uint8Array(bytes ?? size)], name));
      }
      return transfer;
    }, files);
    await page.locator(zone).evaluate((target, data) => {
      const event = new Event("drop", { cancelable: true });
      target.dispatchEvent(Object.assign(event, { dataTransfer: data }));
    }, dataTransfer);
  };

  beforeAll(async () => {
    browser = await launch(name);
    page = await browser.newPage();
    await page.goto(app.url);
  });
  afterAll(() => browser.close());

  test("text typed with the keyboard alone agrees in each encoding", async () => {
    await page.keyboard.press("Tab");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("<b>hé</b>");
    await expect.poll(status).toBe("Your text (10 bytes): browser and Node agree on 7 results");
    const hex = Buffer.from("<b>hé</b>").toString("hex");
    expect(await page.locator("#rows tr:last-child code").allTextContents()).toEqual([hex, hex]);
    expect(await page.locator("#rows b").count()).toBe(0);
  });

  test("a dropped binary file agrees, and its name stays text", async () => {
    const bytes = [...gzipSync(Array.from({ length: 9000 }, (_, n) => n * n).join())];
    await drop("#drop", [{ name: "<img src=x>.gz", bytes }]);
    await expect.poll(status).toMatch(/^<img src=x>\.gz .* agree on 7/);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("every other panel agrees too, chosen with the arrow keys", async () => {
    await page.locator("#panels input:checked").focus();
    for (const first of [
      "json-buffer",
      "SHA-1",
      "Heap",
      "forwardEvents",
      "debounce",
      "at",
      "utf8",
    ]) {
      if (first === "utf8") await page.locator("#panels label").first().click();
      else await page.keyboard.press("ArrowRight");
      await expect.poll(() => page.locator("#rows th").first().textContent()).toBe(first);
      expect(await status()).toContain("browser and Node agree");
    }
  });

  test("dropped files are packed and opened again, and a foreign archive is refused", async () => {
    const archiveStatus = () => page.locator("#archive-status").textContent();
    await drop("#pack-drop", [
      { name: "<i>a", bytes: [1, 2] },
      { name: "b", size: 5000 },
    ]);
    await expect.poll(archiveStatus).toContain("opens to 2 files");
    expect(await page.locator("#archive-digest").textContent()).toMatch(/^SHA-256 [\da-f]{64}$/);
    expect(await page.locator("#archive-task").isVisible()).toBe(false);
    expect((await page.locator("#archive-files li").allTextContents()).slice(1)).toEqual([
      "<i>a (2 bytes)",
      "b (5,000 bytes)",
    ]);
    await drop("#unpack-drop", [{ name: "zeros", size: 5000 }]);
    await expect.poll(archiveStatus).toContain("it is not a tar file");
  });

  test("a dropped file is hashed, and no bar shows before or after", async () => {
    const bars = () => page.locator("progress:visible").count();
    await expect.poll(bars).toBe(0);
    await drop("#hash-drop", [{ name: "zeros", size: 5000 }]);
    await expect
      .poll(() => page.locator("#hash-digest").textContent())
      .toBe(createHash("sha256").update(Buffer.alloc(5000)).digest("hex"));
    expect(await bars()).toBe(0);
  });

  test.for([
    ["hashing", "#hash-drop", "#hash", "zeros: cancelled"],
    ["packing", "#pack-drop", "#archive", "files.tar: cancelled"],
  ])(
    "Cancel stops %s, even after a second file replaced the first",
    async ([, zone, panel, outcome]) => {
      // The digest never settles, so the work is still running on even the fastest machine.
      await page.evaluate(() => void (crypto.subtle.digest = () => new Promise(() => {})));
      await drop(zone, [{ name: "replaced", size: 5000 }]);
      await drop(zone, [{ name: "zeros", size: 5000 }]);
      await page.locator(`${panel}-task button`).click();
      await expect.poll(() => page.locator(`${panel}-status`).textContent()).toBe(outcome);
      expect(await page.locator(`${panel}-task progress`).isVisible()).toBe(false);
      await page.evaluate(() => delete crypto.subtle.digest);
    },
  );

  test("a page of another origin cannot upload", async () => {
    const limited = await startApp(SERVICE, { UPLOADS_PER_MINUTE: "1" });
    const elsewhere = await serveScripts(tmpdir());
    const url = `${limited.url}panels/core`;
    const stranger = await browser.newPage();
    await stranger.goto(elsewhere.url);
    await stranger.evaluate(
      (to) => fetch(to, { method: "POST", body: "a", mode: "no-cors" }).then(() => {}),
      url,
    );
    // The other origin's request did not use up the one upload that is allowed.
    const { status } = await fetch(url, { method: "POST", body: "a" });
    await Promise.all([stranger.close(), elsewhere.close(), limited.stop()]);
    expect(status).toBe(200);
  });

  test("a file over the limit is refused", async () => {
    await drop("#drop", [{ name: "big", size: LIMIT + 1 }]);
    await expect.poll(status).toContain("The limit is 64 MiB");
  });

  test("when the server's results are different, the page says so", async () => {
    const reply = await (
      await fetch(`${app.url}panels/buffer`, { method: "POST", body: "b" })
    ).text();
    await page.evaluate((text) => {
      Object.defineProperty(XMLHttpRequest.prototype, "responseText", { get: () => text });
    }, reply);
    await page.locator("#text").fill("a");
    await expect.poll(status).toContain("they differ on 6 results");
    await page.reload();
  });
});

test("the service refuses an upload past its limit, with or without a Content-Length", async () => {
  const upload = new Blob([new Uint8Array(LIMIT + 1)]);
  for (const body of [upload, upload.stream()]) {
    const response = await fetch(`${app.url}panels/buffer`, {
      method: "POST",
      body,
      duplex: "half",
    });
    expect(response.status).toBe(413);
    expect(await response.text()).toContain("the limit is 64 MiB");
  }
});

test("the service does not close idle connections", async () => {
  const { headers } = await fetch(app.url);
  expect([headers.get("connection"), headers.get("keep-alive")]).toEqual(["keep-alive", null]);
});

test("the service serves only the page's files", async () => {
  expect((await fetch(`${app.url}..%2fservice.js`)).status).toBe(404);
});

test("without REDIS_URL, two instances each have their own upload limit", async () => {
  expect(await statusesOfFiveUploads({ REDIS_URL: "" })).toEqual([200, 200, 200, 200, 429]);
});
