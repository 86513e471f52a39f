import { parse, stringify } from "./drop-ins/json-buffer";

export { parse, stringify };

/** An object with `stringify` and `parse`, for code that uses json-buffer's default import. */
export default { stringify, parse };
