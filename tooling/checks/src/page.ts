import type { Browser } from "playwright";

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
