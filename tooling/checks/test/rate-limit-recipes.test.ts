import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, onTestFinished, test } from "vitest";
import { recipe } from "#testing/recipes";

const folder = join(inject("consumer"), "rate-limit-recipes");
mkdirSync(folder, { recursive: true });

/** Users' own modules, which the recipes import. */
writeFileSync(
  join(folder, "passwords.js"),
  'export const isRight = (_, password) => new Promise((resolve) => setTimeout(resolve, 20, password === "right"));',
);

function load(title) {
  const path = join(folder, title.split(",")[0]);
  writeFileSync(path, recipe(title));
  return import(pathToFileURL(path).href);
}

async function urlOf(server) {
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("Express: only failures count, guesses at once do not pass, and a network is one client", async () => {
  const { app } = await load("login.js, in Express");
  const url = await urlOf(app.listen(0, "127.0.0.1"));
  const logIn = async (password, from) => {
    const headers = { "Content-Type": "application/json", "X-Forwarded-For": from };
    const body = JSON.stringify({ user: "ada", password });
    return (await fetch(`${url}/login`, { method: "POST", headers, body })).status;
  };
  for (let count = 0; count < 8; count++) expect(await logIn("right", "2001:db8::1")).toBe(204);
  const guesses = Array.from({ length: 50 }, (_, n) =>
    logIn("guess", `10.0.0.${n}, 2001:db8::${n}`),
  );
  expect((await Promise.all(guesses)).sort()).toEqual([
    ...Array(5).fill(401),
    ...Array(45).fill(429),
  ]);
  expect([await logIn("right", "2001:db8::1"), await logIn("right", "192.0.2.1")]).toEqual([
    429, 204,
  ]);
  const withPorts = ["[2001:db8::1]:51234", "192.0.2.1:51234"].map((from) => logIn("right", from));
  expect(await Promise.all(withPorts)).toEqual([429, 204]);
  for (const body of [undefined, "password=right", new URLSearchParams("password=right")]) {
    expect((await fetch(`${url}/login`, { method: "POST", body })).status).toBe(400);
  }
});

test("Hono: every answer has the headers, and the call past the limit is refused", async () => {
  const { app, serve } = await load("api.js, in Hono").then(async (loaded) => {
    writeFileSync(join(folder, "serve.js"), 'export { serve } from "@hono/node-server";');
    return { ...loaded, ...(await import(pathToFileURL(join(folder, "serve.js")).href)) };
  });
  const url = await urlOf(
    serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1", overrideGlobalObjects: false }),
  );
  const responses = await Promise.all(Array.from({ length: 101 }, () => fetch(url)));
  expect(responses.map(({ status }) => status).sort()).toEqual([...Array(100).fill(200), 429]);
  expect(responses.filter(({ headers }) => !headers.has("RateLimit-Reset"))).toEqual([]);
});
