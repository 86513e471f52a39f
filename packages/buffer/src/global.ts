// Sets the global `Buffer` if the runtime has none, for libraries that expect Node's. An
// application must import this module before those libraries.

import { Buffer as Polyfill } from "./polyfill";

if (Reflect.get(globalThis, "Buffer") === undefined) Reflect.set(globalThis, "Buffer", Polyfill);
