import { bytesToHex } from "../codecs/hex";
import { viewOf } from "./instance";

function inspect(this: Uint8Array): string {
  const shown = Math.min(inspect.maxBytes, this.length);
  const pairs = bytesToHex(viewOf(this, 0, shown)).match(/../g) ?? [];
  const left = this.length - shown;
  const more = left > 0 ? ` ... ${left} more byte${left > 1 ? "s" : ""}` : "";
  return `<Buffer ${pairs.join(" ")}${more}>`;
}

/** The polyfill's `INSPECT_MAX_BYTES`. In CommonJS the two share no module, so it is kept here. */
inspect.maxBytes = 50;

/** Node looks for the symbol, and the `util` package for the name. */
export const inspectMethods = { inspect, [Symbol.for("nodejs.util.inspect.custom")]: inspect };
