import { parse, stringify } from "@isobase/json";

const text = stringify({ bytes: Uint8Array.of(104, 105) });
console.log(text); // {"bytes":":base64:aGk="}
const { bytes } = parse(text) as { bytes: Uint8Array };
console.log(bytes.join()); // 104,105
