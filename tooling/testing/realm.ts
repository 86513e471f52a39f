/** Evaluates an expression in another realm: an iframe in browsers, a `vm` context on Node. */
export async function fromOtherRealm(expression: string): Promise<unknown> {
  if (typeof document === "undefined") {
    const specifier = "node:vm";
    const vm = (await import(/* @vite-ignore */ specifier)) as typeof import("node:vm");
    return vm.runInNewContext(expression);
  }
  const frame = document.body.appendChild(document.createElement("iframe"));
  return (frame.contentWindow as unknown as typeof globalThis).eval(expression);
}
