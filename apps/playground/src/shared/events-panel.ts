import { forwardEvents, TypedEventEmitter, waitFor } from "@isobase/events";
import type { Panel } from "./panel";
import { isLong, LONG_WORD_LENGTH, onWords, SAMPLE_NOTE } from "./words";

type Reader = TypedEventEmitter<{ long: [word: string]; short: [word: string]; end: [] }>;

const messageOf = ({ message }: Error): string => message;

function forwardLongWords(words: string[]): string[] {
  const source: Reader = new TypedEventEmitter();
  const target: Reader = new TypedEventEmitter();
  const heard: string[] = [];
  target.on("long", (word) => heard.push(word)).on("short", (word) => heard.push(word));
  const stop = forwardEvents(source, target, ["long"]);
  for (const word of words) source.emit(isLong(word) ? "long" : "short", word);
  stop();
  return heard;
}

function waitForLongWord(words: string[]): Promise<string> {
  const source = new TypedEventEmitter<{ word: [word: string]; end: [] }>();
  const found = waitFor(source, "word", { filter: isLong, close: ["end"] });
  for (const word of words) source.emit("word", word);
  source.emit("end");
  return found.then(([word]) => word, messageOf);
}

class WordEvent extends Event {
  constructor(readonly word: string) {
    super("word");
  }
}

function waitOnEventTarget(words: string[]): Promise<string> {
  const target = new EventTarget();
  const wordOf = (event: Event): string => (event as WordEvent).word;
  const found = waitFor(target, "word", {
    filter: (event) => isLong(wordOf(event)),
    close: ["end"],
  });
  for (const word of words) target.dispatchEvent(new WordEvent(word));
  target.dispatchEvent(new Event("end"));
  return found.then(([event]) => wordOf(event), messageOf);
}

export const eventsPanel: Panel = {
  id: "events",
  summary: `Emits each word of the input as an event, and then emits "end". A word is long if it has at least ${LONG_WORD_LENGTH} characters. forwardEvents passes only the long words to a second emitter. waitFor finds the first long word, on an emitter and on an EventTarget, and fails if "end" comes first. ${SAMPLE_NOTE}`,
  probes: [
    onWords("forwardEvents", forwardLongWords),
    onWords("waitFor", waitForLongWord),
    onWords("EventTarget", waitOnEventTarget),
  ],
};
