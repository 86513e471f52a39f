import type { Browser } from "playwright";
import { serveScripts } from "./site";

/**
 * Opens a page, and returns the value of the promise that the page puts in `globalThis.result`.
 *
 * @param html If given, the browser gets this as the page, instead of what the server has at `url`.
 */
export async function resultOfPage(browser: Browser, url: string, html?: string): Promise<unknown> {
  const page = await browser.newPage();
  try {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    if (html)
      await page.route(url, (route) => route.fulfill({ body: html, contentType: "text/html" }));
    await page.goto(url);
    const result: unknown = await page.evaluate("globalThis.result");
    if (result === undefined) throw new Error(`The page gave no result: ${errors.join("; ")}`);
    return result;
  } finally {
    await page.close();
  }
}

/** Serves the scripts in `folder`, and returns the result of `html`, or of a page that runs `main.js`. */
export async function resultOfBundle(
  browser: Browser,
  folder: string,
  html?: string,
): Promise<unknown> {
  const site = await serveScripts(folder);
  return resultOfPage(browser, site.url, html).finally(() => site.close());
}
