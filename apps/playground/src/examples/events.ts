import { forwardEvents, TypedEventEmitter, waitFor } from "@isobase/events";

const socket = new TypedEventEmitter<{ word: [text: string]; ack: [id: number]; closed: [] }>();
const note = new TypedEventEmitter<{ word: [text: string] }>();
note.on("word", (text) => console.log(text)); // hello
const stop = forwardEvents(socket, note, ["word"]);
socket.emit("word", "hello");
stop();

const reply = waitFor(socket, "ack", { filter: (id) => id === 2, close: ["closed"] });
socket.emit("ack", 1);
socket.emit("ack", 2);
console.log((await reply).join()); // 2

// An EventTarget works too, such as a WebSocket, a Worker or this signal.
const controller = new AbortController();
const aborted = waitFor(controller.signal, "abort");
controller.abort();
const [event] = await aborted;
console.log(event.type); // abort
