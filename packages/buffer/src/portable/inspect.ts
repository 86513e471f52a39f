import { bytesToHex } from "../codecs/hex";
import { viewOf } from "./instance";

/** The polyfill's `INSPECT_MAX_BYTES`. */
export const inspectSettings = { maxBytes: 50 };

function inspect(this: Uint8Array): string {
  const shown = Math.min(inspectSettings.maxBytes, this.length);
  const pairs = bytesToHex(viewOf(this, 0, shown)).match(/../g) ?? [];
  const left = this.length - shown;
  const more = left > 0 ? ` ... ${left} more byte${left > 1 ? "s" : ""}` : "";
  return `<Buffer ${pairs.join(" ")}${more}>`;
}

/** Node looks for the symbol, and the `util` package for the name. */
export const inspectMethods = { inspect, [Symbol.for("nodejs.util.inspect.custom")]: inspect };
