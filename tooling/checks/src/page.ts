import type { Browser } from "playwright";
import { serveScripts } from "../../testing/site";

/** Opens a page, and gives the outcome of the promise that it puts in `globalThis.result`. */
export async function resultOfPage(browser: Browser, url: string): Promise<unknown> {
  const page = await browser.newPage();
  try {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(url);
    const result: unknown = await page.evaluate("globalThis.result");
    if (result === undefined) throw new Error(`The page gave no result: ${errors.join("; ")}`);
    return result;
  } finally {
    await page.close();
  }
}

/** The same for a page that runs the `main.js` in `folder`. */
export async function resultOfBundle(browser: Browser, folder: string): Promise<unknown> {
  const site = await serveScripts(folder);
  return resultOfPage(browser, site.url).finally(() => site.close());
}
