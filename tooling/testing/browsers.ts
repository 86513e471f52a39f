import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type Browser, chromium, firefox, type LaunchOptions } from "playwright";
import { findOnPath, installWithApt } from "./programs.ts";

export const browserNames = ["chromium", "firefox"] as const;
export type BrowserName = (typeof browserNames)[number];

const browsers = {
  chromium: {
    type: chromium,
    setting: "ISOBASE_CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome"],
    debianPackage: "chromium",
    stockOptions: {},
  },
  firefox: {
    type: firefox,
    setting: "ISOBASE_FIREFOX",
    commands: ["firefox-esr", "firefox"],
    debianPackage: "firefox-esr",
    // An ordinary Firefox lacks Playwright's patches, so this channel controls it through WebDriver
    // BiDi.
    stockOptions: { channel: "moz-firefox" },
  },
};

const DOWNLOAD_TIMEOUT_MS = 300_000;

function downloadWithPlaywright(name: BrowserName): boolean {
  const manifest = createRequire(import.meta.url).resolve("playwright/package.json");
  const command = [join(dirname(manifest), "cli.js"), "install", name];
  const { status } = spawnSync(process.execPath, command, {
    stdio: "inherit",
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  return status === 0;
}

/**
 * Returns Playwright's options for a browser. It installs a missing browser, and throws if it
 * cannot.
 */
export function launchOptionsFor(name: BrowserName): LaunchOptions {
  const { type, setting, commands, debianPackage, stockOptions } = browsers[name];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) {
    throw new Error(`Cannot start ${name}: ${setting} is ${chosen}, which does not exist`);
  }

  let executablePath = chosen || findOnPath(commands);
  if (!executablePath) {
    if (existsSync(type.executablePath()) || downloadWithPlaywright(name)) return {};
    installWithApt([debianPackage]);
    executablePath = findOnPath(commands);
  }
  if (!executablePath) {
    throw new Error(
      `Cannot find ${name}. Install it (apt-get install ${debianPackage}, or ` +
        `npx playwright install ${name}), or set ${setting} to its executable.`,
    );
  }
  return { ...stockOptions, executablePath };
}

export function launch(name: BrowserName): Promise<Browser> {
  return browsers[name].type.launch(launchOptionsFor(name));
}
