import { gitHashFile, hashFile } from "@isobase/hash";

const file = new Blob(["abc"]);
console.log(await hashFile(file, "SHA-1")); // a9993e364706816aba3e25717850c26c9cd0d89d
console.log(await gitHashFile(file)); // f2ba8f84ab5c1bce84a7b441cb1959cfc7093b7f
