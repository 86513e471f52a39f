import { EventForwarder, TypedEventEmitter } from "@isobase/events";

const source = new TypedEventEmitter<{ word: (text: string) => void }>();
const forwarder = new EventForwarder(source);
forwarder.on("word", (text) => console.log(text)); // hello
source.emit("word", "hello");
forwarder.dispose();
