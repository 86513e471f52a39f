// Listening on loopback keeps other machines out, but any page in this machine's browser can still
// send requests there.

import type { IncomingHttpHeaders } from "node:http";

/** On any port, so that an SSH tunnel works. Any other name may be one that a stranger points here. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/**
 * Why a request is refused, or `undefined` if it comes from the server's own pages or from a program,
 * which sends no `Origin`.
 */
export function whyForeign(headers: IncomingHttpHeaders): string | undefined {
  const { host = "", origin } = headers;
  if (!LOOPBACK_HOST.test(host)) return "This server answers only to 127.0.0.1 and localhost";

  // An image, a script or a frame is fetched with no `Origin`. A link from elsewhere may be followed.
  const isEmbedded =
    /^(cross|same)-site$/.test(headers["sec-fetch-site"] ?? "") &&
    headers["sec-fetch-dest"] !== "document";
  const isOwnOrigin = origin === undefined || origin === `http://${host.toLowerCase()}`;
  return isOwnOrigin && !isEmbedded ? undefined : "This server answers only its own pages";
}
