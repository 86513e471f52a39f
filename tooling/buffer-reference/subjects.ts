import fc, { type Arbitrary } from "fast-check";
import * as any from "./arguments";
import type { Call } from "./outcome";

type Parameters = Arbitrary<unknown>[];

const SEED = 24;
const CASES_PER_SUBJECT = 600;
const CASES_PER_NUMBER_METHOD = 120;

const { encoding, position, text } = any;
const view = any.mostly(any.viewOf(any.bytes), fc.oneof(any.wideView, any.wrongType));
const similarView = any.mostly(any.viewOf(any.repetitiveBytes), view);
const fillValue = fc.oneof(text, view, any.numberValue);
const size = any.mostly(
  fc.nat(40),
  fc.oneof(fc.constantFrom(-1, 2.5, NaN, 2 ** 53), any.wrongType),
);
/** Node 24 can abort the process when it searches for a lone surrogate. */
const wellFormedText = text.filter((value) => !/\p{Surrogate}/u.test(value));
const needle = fc.oneof(
  any.repetitiveText.map((value) => value.slice(0, 3)),
  any.viewOf(any.repetitiveBytes.map((values) => values.slice(0, 4))),
  any.mostly(fc.constantFrom(0x61, 0x162, -159, 0x62 + 0.5, NaN), fc.oneof(wellFormedText, view)),
);
/** Node aborts the process if `end` is not a number. */
const searchEnd = fc.integer({ min: -1, max: 14 });

const sources: Parameters[] = [
  [text, encoding],
  [any.memory, position, position],
  [fc.oneof(view, any.objectSource), encoding],
];
const searches: Parameters[] = [
  [needle, position, any.knownEncoding],
  [needle, any.knownEncoding],
  [needle, position, searchEnd, encoding],
];

const statics: Record<string, Parameters[]> = {
  from: sources,
  new: [...sources, [size, encoding]],
  call: [...sources, [size, encoding]],
  of: [[any.numberValue, any.numberValue]],
  alloc: [[size, fillValue, encoding]],
  allocUnsafe: [[size]],
  allocUnsafeSlow: [[size]],
  copyBytesFrom: [[fc.oneof(view, any.wideView), position, position]],
  concat: [[any.mostly(fc.array(view, { maxLength: 3 }), any.wrongType), size]],
  compare: [[similarView, similarView]],
  byteLength: [[text, encoding], [fc.oneof(view, any.memory, any.objectSource)]],
  stringLength: [[fc.oneof(view, any.memory), encoding]],
  isBuffer: [[view]],
  isEncoding: [[encoding]],
};

const methods: Record<string, Parameters[]> = {
  toString: [[encoding], [encoding, position, position]],
  toLocaleString: [[encoding]],
  toJSON: [[]],
  write: [
    [any.mostly(text, any.wrongType), position, position, encoding],
    [text, position, encoding],
    [text, encoding],
  ],
  fill: [
    [fillValue, position, position, encoding],
    [fillValue, position, encoding],
    [fillValue, encoding],
  ],
  copy: [[view, position, position, position]],
  equals: [[similarView]],
  compare: [[similarView, position, position, position, position]],
  indexOf: searches,
  lastIndexOf: searches,
  includes: searches,
  slice: [[position, position]],
  subarray: [[position, position]],
  swap16: [[]],
  swap32: [[]],
  swap64: [[]],
};

for (const name of ["ascii", "base64", "base64url", "hex", "latin1", "ucs2", "utf8"]) {
  methods[`${name}Slice`] = [[position, position]];
  methods[`${name}Write`] = [[any.mostly(text, any.wrongType), position, position]];
}

const numberMethods: Record<string, Parameters[]> = {};
for (const order of ["LE", "BE"]) {
  const byteLength = any.mostly(fc.integer({ min: 1, max: 6 }), position);
  const add = (type: string, value: Arbitrary<unknown>, ...rest: Parameters): void => {
    numberMethods[`read${type}`] = [[position, ...rest]];
    numberMethods[`write${type}`] = [[value, position, ...rest]];
  };
  for (const integer of ["Int", "UInt", "Uint"]) {
    for (const bits of ["8", `16${order}`, `32${order}`]) add(integer + bits, any.numberValue);
    add(integer + order, any.numberValue, byteLength);
    add(`Big${integer}64${order}`, any.bigIntValue);
  }
  // NaN is left out, because each engine may choose its own bit pattern for it.
  const float = fc.oneof(
    fc.double({ noNaN: true }),
    fc.float({ noNaN: true }),
    fc.constantFrom("2", null, 1n),
  );
  add(`Float${order}`, float);
  add(`Double${order}`, float);
}

/**
 * The names of everything to test: `Buffer.name` for a static method, and `name` for an instance
 * method.
 */
export const subjects: string[] = [
  ...Object.keys(statics).map((name) => `Buffer.${name}`),
  ...Object.keys({ ...methods, ...numberMethods }),
];

/**
 * Generates the calls for one subject. They are seeded, so they are the same on every runtime. They
 * include invalid arguments, and calls that omit their last arguments.
 */
export function casesOf(subject: string): Call[] {
  const name = subject.replace("Buffer.", "");
  const isStatic = name !== subject;
  const isNumberMethod = Object.hasOwn(numberMethods, name);
  const forms = (isStatic ? statics : isNumberMethod ? numberMethods : methods)[name];
  const required = /^write(Float|Double)/.test(name) ? 1 : 0;
  const args = fc
    .tuple(
      fc.oneof(...forms.map((form) => fc.tuple(...form))),
      fc.integer({ min: required, max: 12 }),
    )
    .map(([values, count]) => values.slice(0, count));
  const content = /indexOf|includes|equals|compare/i.test(name) ? any.repetitiveBytes : any.bytes;
  const receiver = isStatic ? fc.constant(undefined) : content.map(any.bufferOf);
  const numRuns = isNumberMethod ? CASES_PER_NUMBER_METHOD : CASES_PER_SUBJECT;
  return fc.sample(fc.record({ name: fc.constant(name), receiver, args }), {
    seed: SEED,
    numRuns,
    unbiased: true,
  });
}
