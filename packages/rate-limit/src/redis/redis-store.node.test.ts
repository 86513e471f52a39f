// What can be told without a Redis. The large tests have a real one.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { KeyedRateLimiter } from "../index";
import { redisStore } from "../redis";

/** A client in the shape of ioredis's, which notes each command and gives the next of `answers`. */
function clientAnswering(...answers) {
  const commands = [];
  const noting = (name) => async (script, _keyCount, key) => {
    commands.push({ name, script, key });
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return [Date.now() * 1000, ...answer];
  };
  return { status: "ready", evalsha: noting("EVALSHA"), eval: noting("EVAL"), del() {}, commands };
}

const limiterOn = (client, windowMs = 1000) =>
  new KeyedRateLimiter(10, windowMs, { store: redisStore(client), timeoutMs: Infinity });

test.each([
  [[4], { allowed: true, remaining: 4, retryAfterMs: 0 }],
  [[-3, 1500], { allowed: false, remaining: 2, retryAfterMs: 1.5 }],
  [[-11, -1], { allowed: false, remaining: 10, retryAfterMs: Infinity }],
])("the script's answer %j is %j", async (answer, result) => {
  expect(await limiterOn(clientAnswering(answer)).tryAcquire("a")).toEqual(result);
});

test("a key has the name that version 1 stored it under", async () => {
  const stored = JSON.parse(readFileSync(new URL("../../fixtures/redis-1.json", import.meta.url)));
  const client = clientAnswering([3]);
  await limiterOn(client, 315_576_000_000).tryAcquire("é:{a}");
  expect(client.commands.map(({ key }) => key)).toEqual(Object.keys(stored));
});

test("the script is sent by its SHA-1, and as text if Redis does not have it", async () => {
  const client = clientAnswering(new Error("NOSCRIPT No matching script"), [9]);
  expect((await limiterOn(client).tryAcquire("a")).remaining).toBe(9);
  const [byName, byText] = client.commands;
  expect([byName.name, byText.name]).toEqual(["EVALSHA", "EVAL"]);
  expect(byName.script).toBe(createHash("sha1").update(byText.script).digest("hex"));
});
