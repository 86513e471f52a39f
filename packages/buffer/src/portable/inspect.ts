import { bytesToHex } from "../codecs/hex";
import { viewOf } from "./instance";

function inspect(this: Uint8Array): string {
  const shown = Math.min(inspect.maxBytes, this.length);
  const pairs = bytesToHex(viewOf(this, 0, shown)).match(/../g) ?? [];
  const left = this.length - shown;
  const more = left > 0 ? ` ... ${left} more byte${left > 1 ? "s" : ""}` : "";
  return `<Buffer ${pairs.join(" ")}${more}>`;
}

/**
 * The value behind the polyfill's `INSPECT_MAX_BYTES`. It is stored on the function because in the
 * CommonJS build each entry point has its own copy of this module, so they cannot share a variable.
 */
inspect.maxBytes = 50;

/**
 * Node's `util.inspect` calls the method with the symbol key. The `util` package calls `inspect`.
 */
export const inspectMethods = { inspect, [Symbol.for("nodejs.util.inspect.custom")]: inspect };
