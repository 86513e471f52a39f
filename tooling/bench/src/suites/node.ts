import type { Job } from "../case";
import { archiveCases } from "../cases/archives";
import { cacheCases, hashCase } from "../cases/async";
import { nodeCodecCases } from "../cases/codecs";
import { concurrencyCases } from "../cases/concurrency";
import { connectionCases } from "../cases/connection";
import { decoderCases } from "../cases/decoders";
import { portableDropInCases } from "../cases/drop-ins";
import { eventCases } from "../cases/events";
import { fileCases } from "../cases/files";
import { jsonCases } from "../cases/json";
import { parseLinesCases } from "../cases/json-lines";
import { nodeStreamCases } from "../cases/node-streams";
import { plainBytesCases } from "../cases/plain-bytes";
import { rateLimitCases } from "../cases/rate-limit";
import { smartjsonCases } from "../cases/smartjson";
import { structureCases } from "../cases/structures";
import { runCases } from "../measure";

process.once("message", (job: Job) => {
  const cases = [
    ...nodeCodecCases(job),
    ...plainBytesCases(job),
    ...decoderCases(),
    ...jsonCases(job),
    ...parseLinesCases(job),
    ...nodeStreamCases(job),
    ...fileCases,
    ...eventCases(job),
    ...structureCases(),
    ...portableDropInCases(),
    ...smartjsonCases(),
    ...archiveCases(),
    ...cacheCases(),
    ...connectionCases,
    ...concurrencyCases,
    hashCase,
    ...rateLimitCases(),
  ];
  const report = (measurement: object): Promise<unknown> =>
    new Promise((sent) => process.send!(measurement, sent));
  // The peers' timers and the connection to Redis would keep the process alive.
  void runCases(cases, job, report).then(() => process.exit());
});
