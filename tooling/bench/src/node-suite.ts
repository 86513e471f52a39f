import type { Job } from "./case";
import { runSuite } from "./measure";

process.once("message", (job: Job) => {
  const report = (...progress: unknown[]): Promise<unknown> =>
    new Promise((sent) => process.send!(progress, sent));
  void runSuite(job, report).then(() => process.disconnect());
});
