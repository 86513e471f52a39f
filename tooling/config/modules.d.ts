/** The `events` package, which has no types of its own. */
declare module "events/events.js" {
  import { EventEmitter } from "node:events";
  export default EventEmitter;
}
