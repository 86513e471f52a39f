import buffer from "node:buffer";
import { membersOf } from "./members";
import { outcomeOf } from "./outcome";
import { casesOf, subjects } from "./subjects";

const verdicts = subjects.map((subject) => [
  subject,
  casesOf(subject).map((call) => outcomeOf(Buffer, call)),
]);
process.stdout.write(
  JSON.stringify({ ...Object.fromEntries(verdicts), members: membersOf(buffer) }),
);
