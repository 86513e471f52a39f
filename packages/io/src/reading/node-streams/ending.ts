import { alreadyRead } from "../already-read";
import { wasBodyDropped, wasReset } from "./http-streams";
import type { NodeStream } from "./node-stream";
import { earlierError, hasEnded, isBroken, isStillTransforming, wasEmpty } from "./stream-state";

/**
 * How a stream has ended: whole, or with an error. Several calls may share the stream, so the error
 * is made for each call's `action`.
 */
export type Ending = "whole" | ((action: string) => unknown);

export function closedEarly(action: string): Error {
  const error = new Error(`Cannot ${action}: the stream was closed before its end`);
  return Object.assign(error, { code: "ERR_STREAM_PREMATURE_CLOSE" });
}

function bodyDropped(action: string): Error {
  return new TypeError(`Cannot ${action}: the request was answered first, which drops its body`);
}

function endedEarly(action: string): Error {
  return new Error(
    `Cannot ${action}: the stream emitted "end" while it still had input to transform (call its end method instead of emitting the event)`,
  );
}

/** Returns the ending of a stream that has emitted `end`, which some streams do too early. */
export function endingAtEnd(stream: NodeStream): Ending {
  if (wasReset(stream)) return closedEarly;
  if (isStillTransforming(stream)) return endedEarly;
  return wasBodyDropped(stream) ? bodyDropped : "whole";
}

/**
 * Returns the ending of a stream that has already ended or failed, or `undefined` if it has not.
 */
export function endingSoFar(stream: NodeStream): Ending | undefined {
  const error = earlierError(stream);
  if (error) return () => error;
  if (hasEnded(stream)) return wasEmpty(stream) ? endingAtEnd(stream) : alreadyRead;
  return isBroken(stream) ? closedEarly : undefined;
}
