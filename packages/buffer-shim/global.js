// Sets the global Buffer, where there is none.
globalThis.Buffer ??= require("./index.js").Buffer;
