import { scheduleMacrotask } from "@isobase/async";
import { hashFile } from "@isobase/hash";
import * as fluid from "fluid-common-utils-original";
import { type Case, OURS } from "../case";
import { randomBytes, SIZES } from "../inputs";

const CHAIN_LENGTH = 50;

function chainOn(schedule: (task: () => void) => unknown): () => Promise<number> {
  return () =>
    new Promise((resolve) => {
      let links = 0;
      const extend = (): void => void (links++ < CHAIN_LENGTH ? schedule(extend) : resolve(links));
      extend();
    });
}

export const macrotaskCase: Case = {
  name: "macrotask chain",
  comparisons: [
    { target: "macrotasks", peers: ["MessageChannel"] },
    { target: "macrotasksTimeout", peers: ["setTimeout"] },
  ],
  prepare() {
    const { port1, port2 } = new MessageChannel();
    let next: () => void;
    port1.onmessage = () => next();
    const post = (task: () => void): void => {
      next = task;
      port2.postMessage(0);
    };
    return {
      [OURS]: chainOn(scheduleMacrotask),
      MessageChannel: chainOn(post),
      setTimeout: chainOn((task) => setTimeout(task)),
    };
  },
};

export const hashCase: Case = {
  name: "hash SHA-1 1 MB",
  comparisons: [{ target: "sha1", peers: ["fluid"] }],
  prepare() {
    const bytes = fluid.IsoBuffer.from(randomBytes(SIZES["1 MB"]));
    return { [OURS]: () => hashFile(bytes), fluid: () => fluid.hashFile(bytes) };
  },
};
