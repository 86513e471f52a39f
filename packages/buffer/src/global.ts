// Sets the global Buffer where there is none, for libraries that expect Node's. Import it first.

import { Buffer as Polyfill } from "./polyfill";

if (Reflect.get(globalThis, "Buffer") === undefined) Reflect.set(globalThis, "Buffer", Polyfill);
