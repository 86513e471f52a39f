import { expect, test } from "vitest";
import { ipKey } from "./index";

test.each([
  ["192.0.2.1", "192.0.2.1"],
  ["::FFFF:c000:201", "192.0.2.1"],
  ["2001:0db8:0:1ff::7", "2001:db8:0:100::/56"],
  ["fe80::1%eth0", "fe80::/56"],
  ["::1", "::/56"],
  ["203.0.113.7:51234", "203.0.113.7"],
  ["[2001:db8::7]:65535", "2001:db8::/56"],
  ["[2001:db8::7]", "2001:db8::/56"],
  ["[::ffff:192.0.2.1]:80", "192.0.2.1"],
  ["[fe80::1%eth0]:80", "fe80::/56"],
])("the key of %s is %s", (address, key) => {
  expect(ipKey(address)).toBe(key);
});

test.each([
  "1.2.3.4:",
  "1.2.3.4:65536",
  "1.2.3.4:http",
  "1.2.3:80",
  "[1.2.3.4]:80",
  "[::1",
  "[::1]80",
  "[::1]:65536",
  "[[::1]]",
  "[]:80",
  "host:80",
])("%s is refused", (text) => {
  expect(() => ipKey(text)).toThrow(
    new SyntaxError(`Cannot make a key from an address: "${text}" is neither IPv4 nor IPv6`),
  );
});

test("errors name the cause", () => {
  expect(() => ipKey(null)).toThrow(
    new TypeError("Cannot make a key from an address: the address is null, not a string"),
  );
  expect(() => ipKey(undefined)).toThrow("the address is undefined, not a string");
  expect(() => ipKey("1.2.3.4, 5.6.7.8")).toThrow('"1.2.3.4, 5.6.7.8" is neither IPv4 nor IPv6');
  expect(() => ipKey(":".repeat(1e6))).toThrow("no address has 1000000 characters");
  for (const ipv6Prefix of [-1, 1.5, 129]) {
    expect(() => ipKey("::1", { ipv6Prefix })).toThrow(`ipv6Prefix is ${ipv6Prefix}`);
  }
});
