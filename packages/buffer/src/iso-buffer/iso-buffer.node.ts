import { Buffer } from "node:buffer";

export const IsoBuffer = Buffer;
