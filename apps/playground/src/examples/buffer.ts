import { IsoBuffer } from "@isobase/buffer";

const text = IsoBuffer.from("Grüße").toString("base64");
console.log(text); // R3LDvMOfZQ==
console.log(IsoBuffer.from(text, "base64").toString()); // Grüße
