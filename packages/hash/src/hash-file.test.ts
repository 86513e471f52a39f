import { afterEach, beforeEach, describe, expect, inject, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { gitHashFile, hashFile } from "./index";

describe.each([
  ["with", globalThis.crypto],
  ["without", {}],
  ["without crypto or", undefined],
])("%s crypto.subtle", (_, crypto) => {
  beforeEach(() => void vi.stubGlobal("crypto", crypto));
  afterEach(() => void vi.unstubAllGlobals());

  test("gives the digests of FIPS 180 for a view of shared memory", async () => {
    const memory = new Uint8Array(new SharedArrayBuffer(5));
    memory.set([0, 97, 98, 99]);
    const abc = memory.subarray(1, 4);
    expect(await hashFile(abc)).toBe("a9993e364706816aba3e25717850c26c9cd0d89d");
    expect(await hashFile(abc, "SHA-256", "base64")).toBe(
      "ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=",
    );
  });

  test("hashes binary data as git does, as it was at the call", async () => {
    const bytes = Uint8Array.of(0xff, 0xfe, 0x00, 0x80);
    const pending = gitHashFile(bytes.buffer);
    bytes.fill(0);
    expect(await pending).toBe("2407ff19c1b550300d6dab082a4e960029d33870");
  });
});

test("errors name the cause", async () => {
  await expect(hashFile("text")).rejects.toThrow("got String");
  await expect(hashFile(new Uint8Array(), "MD5")).rejects.toThrow(
    "the algorithm is MD5, not SHA-1 or SHA-256",
  );
  await expect(hashFile(new Uint8Array(), "SHA-1", "utf8")).rejects.toThrow(RangeError);
});

test.each([0, 1000, 34_000_000])(
  "a Blob of %d bytes hashes as crypto.subtle hashes them",
  async (size) => {
    const bytes = new Uint8Array(size).map((_, index) => index % 251);
    const file = new File([bytes], "a");
    const onProgress = vi.fn();
    const expected = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
    expect(await hashFile(file, { algorithm: "SHA-256", encoding: "base64", onProgress })).toBe(
      btoa(String.fromCharCode(...expected)),
    );
    expect(onProgress).toHaveBeenLastCalledWith({ loaded: size, total: size });
    expect(await gitHashFile(file)).toBe(await gitHashFile(bytes));
  },
);

test("progress is reported once for each chunk", async () => {
  const onProgress = vi.fn();
  await hashFile(new Blob(["abc"]), { onProgress });
  expect(onProgress.mock.calls).toEqual([[{ loaded: 3, total: 3 }]]);
});

test("an abort ends the reading, and leaves no listener", async () => {
  const controller = countingController();
  const cancel = vi.fn();
  const pull = (stream) => stream.enqueue(new Uint8Array(10));
  const endless = { size: 1000, stream: () => new ReadableStream({ pull, cancel }) };
  const options = { signal: controller.signal, onProgress: () => controller.abort("stop") };
  await expect(hashFile(endless, "SHA-1", "hex", options)).rejects.toBe("stop");
  expect([cancel.mock.calls.length, controller.listeners.size]).toEqual([1, 0]);
});

test.each([0, 2, 4])(
  "a Blob of three bytes whose size says %d causes a RangeError",
  async (size) => {
    const liar = { size, stream: () => new Blob(["abc"]).stream() };
    await expect(gitHashFile(liar)).rejects.toThrow(RangeError);
  },
);

describe.each([
  ["a few bytes", 3],
  ["megabytes", 3_000_000],
])("%s in memory", (_, size) => {
  const bytes = new Uint8Array(size).map((_, index) => index % 251);
  const { subtle } = globalThis.crypto;

  describe.each([
    ["with", globalThis.crypto],
    ["without", {}],
  ])("%s crypto.subtle", (_, crypto) => {
    beforeEach(() => void vi.stubGlobal("crypto", crypto));
    afterEach(() => void vi.unstubAllGlobals());

    test("are hashed as they were at the call, with progress and no listener left", async () => {
      const { signal, listeners } = countingController();
      const onProgress = vi.fn();
      const changing = bytes.slice();
      const pending = hashFile(changing, { encoding: "base64", signal, onProgress });
      changing.fill(0);
      const expected = new Uint8Array(await subtle.digest("SHA-1", bytes));
      expect(await pending).toBe(btoa(String.fromCharCode(...expected)));
      expect(onProgress).toHaveBeenLastCalledWith({ loaded: size, total: size });
      expect(listeners.size).toBe(0);
    });

    test.each(["before the call", "after the call", "in onProgress"])(
      "are stopped by an abort %s",
      async (when) => {
        const controller = countingController();
        const onProgress = vi.fn(() => controller.abort("stop"));
        if (when === "before the call") controller.abort("stop");
        const pending = gitHashFile(bytes, { signal: controller.signal, onProgress });
        if (when === "after the call") controller.abort("stop");
        await expect(pending).rejects.toBe("stop");
        expect(onProgress).toHaveBeenCalledTimes(when === "in onProgress" ? 1 : 0);
        expect(controller.listeners.size).toBe(0);
      },
    );
  });
});

// The Node build loads nothing, and waits for no digest.
describe.runIf(inject("platform") === "portable")("the portable build", () => {
  const large = new Blob([new Uint8Array(2 ** 25 + 1).map((_, index) => index % 251)]);
  afterEach(() => void vi.restoreAllMocks().unstubAllGlobals());

  test.each([
    ["its code loads", WebAssembly, "compile", large],
    ["the digest of a Blob is awaited", crypto.subtle, "digest", new Blob(["abc"])],
    ["the digest of bytes is awaited", crypto.subtle, "digest", new Uint8Array(3)],
  ])("is stopped by an abort while %s", async (_, owner, method, input) => {
    const controller = countingController();
    vi.spyOn(owner, method).mockImplementation(
      () => new Promise(() => setTimeout(() => controller.abort("stop"))),
    );
    await expect(hashFile(input, { signal: controller.signal })).rejects.toBe("stop");
    expect(controller.listeners.size).toBe(0);
  });

  test.each(["SHA-1", "SHA-256"])(
    "computes the same %s with and without WebAssembly",
    async (name) => {
      const digest = new Uint8Array(await crypto.subtle.digest(name, await large.arrayBuffer()));
      const expected = btoa(String.fromCharCode(...digest));
      const instantiate = vi.spyOn(WebAssembly, "instantiate");
      expect(await hashFile(large, name, "base64")).toBe(expected);
      vi.spyOn(WebAssembly, "compile").mockRejectedValue(new Error("forbidden"));
      expect(await hashFile(large, name, "base64")).toBe(expected);
      expect(instantiate).toHaveBeenCalledOnce();
    },
  );

  test("without crypto.subtle, megabytes in memory are hashed in chunks", async () => {
    vi.stubGlobal("crypto", {});
    const onProgress = vi.fn();
    await hashFile(new Uint8Array(3_000_000), { onProgress });
    expect(onProgress.mock.calls.length).toBeGreaterThan(1);
  });

  test("if no implementation loads, it uses crypto.subtle, or rejects with the cause", async () => {
    const cause = new Error("not loaded");
    vi.spyOn(WebAssembly, "compile").mockRejectedValue(cause);
    // The JavaScript implementation starts by creating its state with this call.
    vi.spyOn(Int32Array, "of").mockImplementation(() => {
      throw cause;
    });
    vi.spyOn(crypto.subtle, "digest").mockResolvedValue(Uint8Array.of(0xab).buffer);
    expect(await hashFile(large)).toBe("ab");
    vi.stubGlobal("crypto", {});
    await expect(hashFile(large)).rejects.toMatchObject({
      message: expect.stringContaining("the code for that did not load"),
      cause,
    });
  });
});
