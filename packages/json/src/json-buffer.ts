import { parse, stringify } from "./drop-ins/json-buffer";

export { parse, stringify };

/** Both functions, for `import jsonBuffer from …`. */
export default { stringify, parse };
