import { createServer } from "node:http";
import { buildSync } from "esbuild";
import { expect, inject, onTestFinished, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { resultOfPage } from "#testing/page";
import { listenOnLoopback } from "#testing/ports";

const PAGE = `
  import { iterate, waitFor } from "@isobase/events";

  async function firstThree(source, options) {
    const seen = [];
    try {
      for await (const [{ data }] of iterate(source, "message", options)) if (seen.push(data) === 3) break;
    } catch (event) {
      seen.push(event.type);
    }
    return seen;
  }
  const source = new EventSource("/events");
  globalThis.result = Promise.all([
    firstThree(source),
    firstThree(source, { errorEvents: [] }),
    waitFor(source, "message", { errorEvents: [], filter: ({ data }) => data === "3" }).then(([{ data }]) => data),
  ]).finally(() => source.close());`;

test.for(browserNames)(
  "in %s, errorEvents reads an EventSource through its reconnections",
  async (name) => {
    const stdin = { contents: PAGE, resolveDir: inject("consumer") };
    const [script] = buildSync({
      stdin,
      bundle: true,
      tsconfigRaw: "{}",
      write: false,
    }).outputFiles;
    let count = 0;
    const server = createServer(({ url }, response) => {
      const isStream = url === "/events";
      response.setHeader("Content-Type", isStream ? "text/event-stream" : "text/html");
      response.end(isStream ? `retry: 1\ndata: ${++count}\n\n` : `<script>${script.text}</script>`);
    });
    const [port, browser] = [await listenOnLoopback(server), await launch(name)];
    onTestFinished(() => browser.close().finally(() => server.close().closeAllConnections()));
    expect(await resultOfPage(browser, `http://127.0.0.1:${port}/`)).toEqual([
      ["1", "error"],
      ["1", "2", "3"],
      "3",
    ]);
  },
);
