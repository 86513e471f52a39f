// For an event such as `Events[K]`, a conditional type stays unresolved, and no argument fits it. For
// an unresolved index, though, the compiler falls back on its constraint. So these types look up what
// generic code may pass by the style in which the events are declared. For a known event they are
// `never`, and leave its checks and its messages alone.

type StyleOf<Event> = Event extends readonly unknown[] ? "tuple" : "listener";

type StyleIfGeneric<Event> = [Event] extends [Event] ? never : StyleOf<Event>;

/** `Parameters` without its constraint. The compiler takes them for one type only if they read alike. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- As in `Parameters`.
type ParametersOf<Event> = Event extends (...args: infer Args) => any ? Args : never;

interface ArgumentsByStyle<Event> {
  tuple: Event;
  listener: ParametersOf<Event>;
}

interface ListenerByStyle<Event> {
  tuple: (...args: Extract<Event, readonly unknown[]>) => void;
  listener: Event | ((...args: ParametersOf<Event>) => void);
}

export type GenericArguments<Event> = ArgumentsByStyle<Event>[StyleIfGeneric<Event>] &
  readonly unknown[];

export type GenericListener<Event> = ListenerByStyle<Event>[StyleIfGeneric<Event>];
