// Workarounds for the content scripts of Firefox extensions, with manifest version 2 or 3.
//
// In a content script, a web stream belongs to the page, and the page may not read any object that
// the script created. So the script's callbacks, promises, chunks and errors must be cloned into
// the page before a stream can use them.
//
// tooling/runtimes/test/extension.test.ts shows this in Firefox ESR 153. For `cloneInto` and
// `wrappedJSObject`, see
// https://developer.mozilla.org/en-us/docs/mozilla/add-ons/webextensions/sharing_objects_with_page_scripts

/** A page's object as the script sees it. `wrappedJSObject` is the object without its wrapper. */
type Unwrappable<T> = T & { wrappedJSObject: T };

/** Clones a value into another scope. Firefox defines this global only in content scripts. */
declare const cloneInto:
  (<T>(value: T, scope: object, options: object) => Unwrappable<T>) | undefined;

type Callback = (...args: unknown[]) => unknown;
type Controller = Pick<ReadableStreamDefaultController, "enqueue" | "close" | "error">;

function toPage<T>(value: T): Unwrappable<T> {
  return cloneInto!(value, self, { cloneFunctions: true, wrapReflectors: true });
}

function isController(value: unknown): value is Unwrappable<Controller> {
  return typeof value === "object" && !!value && "enqueue" in value && "wrappedJSObject" in value;
}

/**
 * Returns a controller that calls the page's controller directly. If `enqueue` were called through
 * the wrapper, a pending `read` would resolve with an object of the script's, which the page may
 * not read.
 */
function unwrapped(controller: Unwrappable<Controller>): Controller {
  return {
    enqueue: (chunk) => controller.wrappedJSObject.enqueue(toPage(chunk)),
    close: () => controller.wrappedJSObject.close(),
    error: (reason) => controller.wrappedJSObject.error(toPage(reason)),
  };
}

/** Wraps a stream callback so that the promise it returns, and any error, belong to the page. */
function withPagePromise(callback: Callback): Callback {
  const call = async (args: unknown[]): Promise<void> => {
    await callback(...args.map((each) => (isController(each) ? unwrapped(each) : each)));
  };
  return (...args) =>
    new self.Promise((resolve, reject) => {
      call(args).then(resolve, (error) => reject(toPage(error)));
    });
}

/**
 * Clones a web stream's callbacks into the page, in a Firefox content script. The stream classes
 * there belong to the page, and Firefox does not allow the page's code to read the script's
 * objects. Everywhere else, this function returns `callbacks` unchanged.
 *
 * @param Stream The class that will receive the callbacks, such as `ReadableStream`.
 */
export function streamCallbacks<Callbacks extends object>(
  Stream: object,
  callbacks: Callbacks,
): Callbacks {
  // No clone is needed if the class belongs to the script, which shows in a missing
  // `wrappedJSObject`. With manifest version 2, the script gets its own ReadableStream class after
  // it has accessed the body of a Response.
  if (typeof cloneInto !== "function" || !("wrappedJSObject" in Stream)) return callbacks;
  const entries = Object.entries(callbacks as Record<string, Callback>);
  const clone = toPage(
    Object.fromEntries(entries.map(([name, callback]) => [name, withPagePromise(callback)])),
  );
  // Remove the clone's prototype. The stream's constructor looks up callbacks that the clone does
  // not have, so a getter that the page has put on `Object.prototype` would receive the clone as
  // `this`.
  Object.setPrototypeOf(clone.wrappedJSObject, null);
  return clone as Callbacks;
}
