import { EventEmitter } from "node:events";
import type * as Portable from "./base";

export { EventEmitter };

export const unhandledError: typeof Portable.unhandledError = (value) => {
  // Node builds this error, and formats the value with `util.inspect`. To get exactly that error,
  // make an emitter without listeners throw it.
  try {
    new EventEmitter().emit("error", value);
  } catch (error) {
    return error;
  }
  return value;
};
