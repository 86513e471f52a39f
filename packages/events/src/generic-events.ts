// These types let generic code call `emit` and `on` without a cast. Take this wrapper:
//
//   const send = <K extends keyof Events>(name: K, ...args: Events[K]) => emitter.emit(name, ...args);
//
// TypeScript cannot evaluate a conditional type such as `ArgumentsOf<Events[K]>` while `K` is
// generic, so it accepts no argument for that type. It treats an indexed access differently: when
// it cannot evaluate the index, it uses the index's constraint. So the types below use an index,
// which is the style in which the events are declared ("tuple" or "listener").
//
// For an event that is not generic, these types are `never`. They then change neither what is
// accepted nor the compiler's error messages. index.test-d.ts tests both cases.

type StyleOf<Event> = Event extends readonly unknown[] ? "tuple" : "listener";

type StyleIfGeneric<Event> = [Event] extends [Event] ? never : StyleOf<Event>;

/**
 * The built-in `Parameters` type without its constraint. Keep the definitions identical: in generic
 * code, TypeScript treats two conditional types as the same only if they are written the same way.
 */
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
