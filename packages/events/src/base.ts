export { EventEmitter } from "events";
