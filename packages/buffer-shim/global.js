// Sets the global Buffer, unless there is one already. browserify 17 cannot parse `??=`.
if (globalThis.Buffer == null) globalThis.Buffer = require("./index.js").Buffer;
