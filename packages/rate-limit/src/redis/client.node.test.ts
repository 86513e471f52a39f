import { Redis as Upstash } from "@upstash/redis";
import * as redis6 from "redis";
import redis3 from "redis-3";
import * as redis4 from "redis-4";
import * as redis5 from "redis-5";
import { expect, test } from "vitest";
import { redisStore } from "../redis";

// None of these clients is ever connected.
test.each([
  ["@upstash/redis", () => new Upstash({ url: "https://127.0.0.1:1", token: "none" })],
  ["node-redis 3", () => Object.create(redis3.RedisClient.prototype)],
  ["node-redis 4 in legacyMode", () => redis4.createClient({ legacyMode: true })],
  ["node-redis 5's legacy()", () => redis5.createClient().legacy()],
  ["node-redis 6's legacy()", () => redis6.createClient().legacy()],
  ["an address", () => "redis://127.0.0.1:1"],
  ["nothing", () => undefined],
])("%s throws an error that lists the supported clients", (_, create) => {
  expect(() => redisStore(create())).toThrow(TypeError);
  expect(() => redisStore(create())).toThrow(/node-redis 4, 5 or 6 .* ioredis 5 or 6/);
});

test("the v4 property of a client in legacyMode is accepted", () => {
  expect(() => redisStore(redis4.createClient({ legacyMode: true }).v4)).not.toThrow();
});
