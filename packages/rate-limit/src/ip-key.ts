import { checkCount } from "@isobase/core/internal";

/** The options of {@link ipKey}. */
export interface IpKeyOptions {
  /**
   * How many leading bits of an IPv6 address identify one client, from 0 to 128. The default is 56,
   * the size of network that many homes are given.
   */
  ipv6Prefix?: number | undefined;
}

const MAKE = "make a key from an address";

const GROUP_COUNT = 8;
const GROUP_BITS = 16;
const ADDRESS_BITS = GROUP_COUNT * GROUP_BITS;

/**
 * The longest address has 45 characters. The rest allows for a port, and a zone such as `%eth0`.
 */
const MAX_LENGTH = 128;

/**
 * Leading zeros are not accepted, because some parsers read them as octal and others as decimal.
 */
const IPV4_PART = /^(0|[1-9]\d{0,2})$/;
const IPV6_GROUP = /^[\da-f]{1,4}$/i;
/** The interface of a link-local address, such as `%eth0`. */
const ZONE = /%[\w.:-]+$/;
/** Matches the forms that proxies use: `192.0.2.1:443`, `[2001:db8::1]:443` and `[2001:db8::1]`. */
const WITH_PORT = /^(?:([\d.]+)|\[(.*:.*)\])(?::(\d{1,5}))?$/;
const MAX_PORT = 65_535;

function withoutPort(text: string): string {
  const [, ipv4, ipv6, port = "0"] = WITH_PORT.exec(text) ?? [];
  return Number(port) > MAX_PORT ? text : (ipv4 ?? ipv6 ?? text);
}

function ipv4Bytes(text: string): number[] | undefined {
  const parts = text.split(".");
  const isByte = (part: string): boolean => IPV4_PART.test(part) && Number(part) <= 0xff;
  return parts.length === 4 && parts.every(isByte) ? parts.map(Number) : undefined;
}

/** Rewrites an IPv4 ending as two hex groups, so `::ffff:192.0.2.1` becomes `::ffff:c000:201`. */
function withHexEnding(text: string): string {
  const endingAt = text.lastIndexOf(":") + 1;
  const bytes = ipv4Bytes(text.slice(endingAt));
  if (!bytes) return text;
  const groups = [0, 2].map((at) => ((bytes[at] << 8) | bytes[at + 1]).toString(16));
  return text.slice(0, endingAt) + groups.join(":");
}

function ipv6Groups(text: string): number[] | undefined {
  const halves = withHexEnding(text.replace(ZONE, "")).split("::");
  const [head, tail = []] = halves.map((half) => (half ? half.split(":") : []));
  const omitted = GROUP_COUNT - head.length - tail.length;
  const isWhole = halves.length === 1 ? omitted === 0 : halves.length === 2 && omitted > 0;
  if (!isWhole) return undefined;
  const groups = [...head, ...Array<string>(omitted).fill("0"), ...tail];
  const isHex = groups.every((group) => IPV6_GROUP.test(group));
  return isHex ? groups.map((group) => parseInt(group, 16)) : undefined;
}

function isMappedIpv4(groups: number[]): boolean {
  return groups.slice(0, 5).every((group) => group === 0) && groups[5] === 0xffff;
}

function networkOf(groups: number[], prefix: number): string {
  const kept = groups.map((group, index) => {
    const droppedBits = Math.min(Math.max((index + 1) * GROUP_BITS - prefix, 0), GROUP_BITS);
    return (group >> droppedBits) << droppedBits;
  });
  while (kept[kept.length - 1] === 0) kept.pop();
  const text = kept.map((group) => group.toString(16)).join(":");
  return `${text}${kept.length < GROUP_COUNT ? "::" : ""}/${prefix}`;
}

/**
 * Converts a client's IP address to a rate limit key. An IPv4 address is its own key. For IPv6 the
 * key is the network, because a client can freely change its address within its network. Letter
 * case and `::` abbreviations do not affect the key.
 *
 * @param address One IP address, with or without a port. An IPv6 address with a port must be in
 *   brackets, as in `[2001:db8::1]:443`. The type includes `undefined` and `null` so that you can
 *   pass `socket.remoteAddress` or `headers.get(name)` directly, but both throw.
 * @throws TypeError if `address` is not a string.
 * @throws SyntaxError if it is not a single IP address, for example if it is a list or a host name.
 * @throws RangeError if `ipv6Prefix` is not an integer from 0 to 128.
 * @example
 * ```ts
 * import { ipKey } from "@isobase/rate-limit";
 *
 * ipKey("2001:DB8:0:1ff::7"); // => "2001:db8:0:100::/56"
 * ipKey("::ffff:192.0.2.1"); // => "192.0.2.1"
 * ipKey("192.0.2.1:51234"); // => "192.0.2.1"
 * ipKey(new Headers().get("X-Real-IP")); // throws: the address is null
 * ```
 */
export function ipKey(address: string | null | undefined, options: IpKeyOptions = {}): string {
  const { ipv6Prefix = 56 } = options;
  checkCount(MAKE, "ipv6Prefix", ipv6Prefix);
  if (ipv6Prefix > ADDRESS_BITS) {
    throw new RangeError(`Cannot ${MAKE}: ipv6Prefix is ${ipv6Prefix}, more than ${ADDRESS_BITS}`);
  }
  if (typeof address !== "string") {
    const type = address === null ? "null" : typeof address;
    throw new TypeError(`Cannot ${MAKE}: the address is ${type}, not a string`);
  }
  if (address.length > MAX_LENGTH) {
    throw new SyntaxError(`Cannot ${MAKE}: no address has ${address.length} characters`);
  }

  const host = withoutPort(address);
  if (ipv4Bytes(host)) return host;
  const groups = ipv6Groups(host);
  if (!groups) {
    throw new SyntaxError(`Cannot ${MAKE}: ${JSON.stringify(address)} is neither IPv4 nor IPv6`);
  }
  if (!isMappedIpv4(groups)) return networkOf(groups, ipv6Prefix);
  return groups
    .slice(-2)
    .flatMap((group) => [group >> 8, group & 0xff])
    .join(".");
}
