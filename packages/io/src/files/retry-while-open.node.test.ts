import { expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { retryWhileOpen } from "./retry-while-open";

useFakeClock();

/** How often a rename that fails with these codes in turn is tried, and how that ends. */
async function outcomeOn(platform, codes, signal) {
  const spy = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
  let tries = 0;
  const rename = async () => {
    const code = codes[tries++];
    if (code) throw Object.assign(new Error(code), { code });
  };
  const ending = retryWhileOpen("save", rename, signal).then(
    () => "renamed",
    (error) => error.code ?? error,
  );
  await vi.advanceTimersByTimeAsync(2100);
  return [tries, await ending];
}

test.each([
  ["win32", ["EPERM", "EBUSY", "EACCES"], [4, "renamed"]],
  ["win32", Array(99).fill("EPERM"), [9, "EPERM"]],
  ["win32", ["EBUSY", "ENOENT"], [2, "ENOENT"]],
  ["linux", ["EBUSY"], [1, "EBUSY"]],
])("on %s, case %#", async (platform, codes, outcome) => {
  expect(await outcomeOn(platform, codes)).toEqual(outcome);
});

test("on Windows, a rename that keeps failing names the likely cause", async () => {
  const spy = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  onTestFinished(() => spy.mockRestore());
  const rename = () => Promise.reject(Object.assign(new Error("EPERM"), { code: "EPERM" }));
  const failure = retryWhileOpen("save a.txt", rename, undefined).catch((error) => error.message);
  await vi.advanceTimersByTimeAsync(2100);
  expect(await failure).toMatch(/^Cannot save a.txt: .*file that is open.*openFile.*\(EPERM\)$/);
});

test("an abort ends the waiting", async () => {
  expect(await outcomeOn("win32", ["EPERM"], AbortSignal.abort("stop"))).toEqual([1, "stop"]);
});
