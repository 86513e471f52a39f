// Listening on loopback keeps other machines out, but any page in this machine's browser can still
// send requests there.

import type { IncomingHttpHeaders } from "node:http";

/**
 * Any port is allowed, so that an SSH tunnel works. Other host names are refused, because an attacker
 * can point a name of their own at 127.0.0.1 (DNS rebinding).
 */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/**
 * Returns the reason to refuse a request, or `undefined` if it should be served. A request is served if
 * it comes from the server's own pages, or from a program that is not a browser and sends no `Origin`.
 */
export function whyForeign(headers: IncomingHttpHeaders): string | undefined {
  const { host = "", origin } = headers;
  if (!LOOPBACK_HOST.test(host)) return "This server answers only to 127.0.0.1 and localhost";

  // Another site can embed an image, a script or a frame without sending `Origin`, so those are
  // recognised by their `Sec-Fetch` headers. Following a link from another site is allowed.
  const isEmbedded =
    /^(cross|same)-site$/.test(headers["sec-fetch-site"] ?? "") &&
    headers["sec-fetch-dest"] !== "document";
  const isOwnOrigin = origin === undefined || origin === `http://${host.toLowerCase()}`;
  return isOwnOrigin && !isEmbedded ? undefined : "This server answers only its own pages";
}
