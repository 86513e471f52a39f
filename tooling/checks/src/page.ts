import type { Browser } from "playwright";

/** Opens a page, and gives the outcome of the promise that it puts in `globalThis.result`. */
export async function resultOfPage(browser: Browser, url: string): Promise<unknown> {
  const page = await browser.newPage();
  try {
    const failure = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const result = page.goto(url).then(() => page.evaluate("globalThis.result"));
    return await Promise.race([failure, result]);
  } finally {
    await page.close();
  }
}
