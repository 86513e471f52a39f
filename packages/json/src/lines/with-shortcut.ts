/**
 * Lets `next` answer from `takeReady` whenever the generator is idle. A value that is at hand then costs
 * one promise and not three, which is a quarter of the time of reading short lines. `takeReady` gives
 * `none` if only the generator can go on, and what it throws is thrown into the generator.
 */
export function withShortcut<T>(
  generator: AsyncGenerator<T, void, undefined>,
  takeReady: () => T,
  none: unknown,
): AsyncGenerator<T, void, undefined> {
  type Step = Promise<IteratorResult<T, void>>;
  let unanswered = 0;
  let isOver = false;

  function ask(step: Step): Step {
    unanswered++;
    const onAnswer = (isLast: boolean): void => {
      unanswered--;
      isOver ||= isLast;
    };
    step.then(
      ({ done }) => onAnswer(Boolean(done)),
      () => onAnswer(true),
    );
    return step;
  }

  const [next, finish, fail] = [
    generator.next.bind(generator),
    generator.return.bind(generator),
    generator.throw.bind(generator),
  ];
  const methods: Pick<typeof generator, "next" | "return" | "throw"> = {
    next() {
      try {
        const value = unanswered === 0 && !isOver ? takeReady() : none;
        return value === none ? ask(next()) : Promise.resolve({ done: false, value: value as T });
      } catch (error) {
        return ask(fail(error));
      }
    },
    return: (value) => ask(finish(value)),
    throw: (error) => ask(fail(error)),
  };
  // Assigning would throw where the generators' prototype is frozen.
  return Object.defineProperties(generator, Object.getOwnPropertyDescriptors(methods));
}
