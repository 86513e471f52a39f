// In a Firefox extension's content script, a web stream belongs to the page, which may not look into
// any object of the script's: not its callbacks, its promises, its chunks or its errors.

/** Without the wrapper through which the script sees it. */
type Unwrappable<T> = T & { wrappedJSObject: T };

/** Firefox defines it in a content script, and nowhere else. */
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

/** Called through the wrapper, it would answer a waiting read with an object of the script's. */
function unwrapped(controller: Unwrappable<Controller>): Controller {
  return {
    enqueue: (chunk) => controller.wrappedJSObject.enqueue(toPage(chunk)),
    close: () => controller.wrappedJSObject.close(),
    error: (reason) => controller.wrappedJSObject.error(toPage(reason)),
  };
}

function answeringThePage(callback: Callback): Callback {
  const call = async (args: unknown[]): Promise<void> => {
    await callback(...args.map((each) => (isController(each) ? unwrapped(each) : each)));
  };
  return (...args) =>
    new self.Promise((resolve, reject) => {
      call(args).then(resolve, (error) => reject(toPage(error)));
    });
}

/** The callbacks of a web stream, in a form that its constructor, `Stream`, may read and call. */
export function streamCallbacks<Callbacks extends object>(
  Stream: object,
  callbacks: Callbacks,
): Callbacks {
  // With manifest 2, the script gets a ReadableStream of its own once it has seen a Response's body.
  if (typeof cloneInto !== "function" || !("wrappedJSObject" in Stream)) return callbacks;
  const entries = Object.entries(callbacks as Record<string, Callback>);
  const clone = toPage(
    Object.fromEntries(entries.map(([name, callback]) => [name, answeringThePage(callback)])),
  );
  // With a prototype, a getter that the page has put there would be handed the callbacks.
  Object.setPrototypeOf(clone.wrappedJSObject, null);
  return clone as Callbacks;
}
