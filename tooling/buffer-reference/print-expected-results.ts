// Runs on Node 24, the reference implementation, and prints the result of every test case as JSON.

import buffer from "node:buffer";
import { methodResults, plainResults } from "./long-inputs";
import { membersOf } from "./members";
import { outcomeOf } from "./outcome";
import { casesOf, subjects } from "./subjects";

const bySubject = subjects.map((subject) => [
  subject,
  casesOf(subject).map((call) => outcomeOf(Buffer, call)),
]);
const plain = plainResults({
  concatBytes: (parts) => Buffer.concat(parts),
  equalBytes: (a, b) => Buffer.from(a).equals(b),
  compareBytes: (a, b) => Buffer.compare(a, b),
  indexOfBytes: (bytes, needle, from) => Buffer.from(bytes).indexOf(needle, from),
  lastIndexOfBytes: (bytes, needle, from) => Buffer.from(bytes).lastIndexOf(needle, from),
});
const others = { plain, long: methodResults(Buffer), members: membersOf(buffer) };
process.stdout.write(JSON.stringify({ ...Object.fromEntries(bySubject), ...others }));
