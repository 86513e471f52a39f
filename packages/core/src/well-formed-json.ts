/** In Unicode mode a pair is one code point, so only lone surrogates match. */
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

let escapesLoneSurrogates: boolean | undefined;

/** The result of `JSON.stringify` as the standard has it. Old Hermes leaves lone surrogates bare. */
export function wellFormedJson(json: string): string {
  escapesLoneSurrogates ??= JSON.stringify("\ud800").includes("\\");
  if (escapesLoneSurrogates) return json;
  return json.replace(LONE_SURROGATES, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}
