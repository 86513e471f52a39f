import "./browser-host";
import { createSHA256 } from "hash-wasm";
import { removeNatives } from "../../../testing/natives";
import type { Case, Job } from "../case";
import { archiveCases } from "../cases/archives";
import { cacheCases, macrotaskCase } from "../cases/async";
import { blobHashCase } from "../cases/blob-hash";
import { browserCodecCases, olderBrowserCodecCases } from "../cases/codecs";
import { concurrencyCases } from "../cases/concurrency";
import { connectionCases } from "../cases/connection";
import { decoderCases } from "../cases/decoders";
import { portableDropInCases } from "../cases/drop-ins";
import { eventCases } from "../cases/events";
import { jsonCases } from "../cases/json";
import { parseLinesCases } from "../cases/json-lines";
import { libraryCases } from "../cases/libraries";
import { methodCases } from "../cases/methods";
import { plainBytesCases } from "../cases/plain-bytes";
import { smartjsonCases } from "../cases/smartjson";
import { structureCases } from "../cases/structures";
import { type Report, runCases } from "../measure";

function casesFor(job: Job): Case[] {
  if (job.suite === "older browser") return olderBrowserCodecCases(job);
  if (job.suite === "browser without natives") return browserCodecCases(job);
  return [
    ...browserCodecCases(job),
    ...methodCases(),
    ...plainBytesCases(job),
    ...decoderCases(),
    ...libraryCases(),
    ...jsonCases(job),
    ...parseLinesCases(job),
    ...eventCases(job),
    ...structureCases(),
    ...portableDropInCases(),
    ...smartjsonCases(),
    ...archiveCases(),
    ...cacheCases(),
    ...connectionCases,
    ...concurrencyCases,
    macrotaskCase,
    blobHashCase("hash-wasm", createSHA256, 3),
  ];
}

export function runSuite(job: Job, report: Report): Promise<void> {
  if (job.suite === "browser without natives") removeNatives();
  return runCases(casesFor(job), job, report);
}

Object.assign(globalThis, { runSuite });
