import { expect, test } from "vitest";
import { whyForeign } from "./index";

const host = "127.0.0.1:4174";

test.each([
  { host },
  { host, origin: `http://${host}`, "sec-fetch-site": "same-origin" },
  { host: "localhost:9000", origin: "http://localhost:9000" },
  { host: "[::1]:9000" },
  { host, "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" },
])("%j is served", (headers) => {
  expect(whyForeign(headers)).toBeUndefined();
});

test.each([
  {},
  { host: "rebound.example:4174", origin: "http://rebound.example:4174" },
  { host: "localhost.example" },
  { host, origin: "http://127.0.0.1:4175" },
  { host, origin: "null" },
  { host, "sec-fetch-site": "same-site", "sec-fetch-dest": "script" },
  { host, "sec-fetch-site": "cross-site", "sec-fetch-dest": "iframe" },
])("%j is refused", (headers) => {
  expect(whyForeign(headers)).toMatch(/^This server answers only/);
});
