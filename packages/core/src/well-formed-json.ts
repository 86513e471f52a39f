/** With the `u` flag a surrogate pair counts as one code point, so only lone surrogates match. */
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

let escapesLoneSurrogates: boolean | undefined;

/**
 * Escapes the lone surrogates in the output of `JSON.stringify`, if the engine has not done so. The
 * standard requires the escapes, but Hermes 0.12 omits them.
 * tooling/runtimes/test/react-native.test.ts compares that engine's results with those of the other
 * runtimes.
 */
export function wellFormedJson(json: string): string {
  escapesLoneSurrogates ??= JSON.stringify("\ud800").includes("\\");
  if (escapesLoneSurrogates) return json;
  return json.replace(LONE_SURROGATES, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}
