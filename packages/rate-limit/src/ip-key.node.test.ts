import { isIP } from "node:net";
import fc from "fast-check";
import ipaddr from "ipaddr.js";
import { expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { ipKey } from "./index";

const group = fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 0, 0xffff));
const groups = fc.oneof(
  fc.array(group, { minLength: 8, maxLength: 8 }),
  fc.tuple(group, group).map((last) => [0, 0, 0, 0, 0, 0xffff, ...last]),
);

test("every spelling gives the network, or the mapped address, that ipaddr.js gives", () => {
  fc.assert(
    fc.property(groups, fc.nat(128), (parts, ipv6Prefix) => {
      const address = new ipaddr.IPv6(parts);
      const long = address.toFixedLengthString();
      const dotted = long.slice(0, 30) + address.toByteArray().slice(12).join(".");
      const spellings = [`${address}`, `${address}%en0`, long.toUpperCase(), dotted];
      spellings.push(new URL(`http://[${long}]:8080`).host, new URL(`http://[${long}]`).host);
      const [key, ...others] = new Set(spellings.map((each) => ipKey(each, { ipv6Prefix })));
      expect(others).toEqual([]);
      if (address.isIPv4MappedAddress()) return void expect(key).toBe(`${address.toIPv4Address()}`);
      const network = ipaddr.IPv6.networkAddressFromCIDR(`${long}/${ipv6Prefix}`);
      expect(ipaddr.parseCIDR(key)).toEqual([network, ipv6Prefix]);
    }),
    { numRuns: 1000 },
  );
});

function hasPort(text) {
  const [host, port, ...more] = text.split(":");
  return isIP(host) === 4 && /^\d+$/.test(port) && more.length === 0;
}

test("ipKey accepts the same addresses as Node's net module", () => {
  const edit = fc.tuple(fc.nat(40), fc.nat(2), fc.constantFrom("", "::", "%1", ..."0:.fg [\n"));
  fc.assert(
    fc.property(
      fc.oneof(fc.ipV4(), fc.ipV6()),
      fc.array(edit, { maxLength: 2 }),
      (valid, edits) => {
        const text = edits.reduce(
          (last, [at, removed, added]) => last.slice(0, at) + added + last.slice(at + removed),
          valid,
        );
        expect(attempt(() => ipKey(text)) !== "throws").toBe(isIP(text) > 0 || hasPort(text));
      },
    ),
    { numRuns: 5000 },
  );
});
