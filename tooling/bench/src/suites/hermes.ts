import type { Job } from "../case";
import { hermesCases } from "../cases/hermes";
import { runCases } from "../measure";

/** esbuild replaces this name with the job. See `sourceForHermes` in bundles.ts. */
declare const JOB: Job;

runCases(hermesCases(), JOB, (measurement) => console.log(JSON.stringify(measurement))).catch(
  (error: Error) => console.log(error.stack),
);
