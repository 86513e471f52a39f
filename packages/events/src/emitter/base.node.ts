import { EventEmitter } from "node:events";
import type * as Portable from "./base";

export { EventEmitter };

export const unhandledError: typeof Portable.unhandledError = (value) => {
  // An emitter without listeners throws it, with the value as Node's own `inspect` shows it.
  try {
    new EventEmitter().emit("error", value);
  } catch (error) {
    return error;
  }
  return value;
};
