import type { Job } from "../case";
import { hermesCases } from "../cases/hermes";
import { runCases } from "../measure";

/** Written in by the bundler. */
declare const JOB: Job;

runCases(hermesCases(), JOB, (measurement) => console.log(JSON.stringify(measurement))).catch(
  (error: Error) => console.log(error.stack),
);
