// Saves on real file systems that lack some of what a save uses. This needs Linux, FUSE and root.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { Deferred } from "@isobase/async";
import { expect, onTestFinished, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { findOrInstall, installWithApt } from "#testing/programs";
import { saveFile } from "../index";

const NOBODY = 65534;
const SFTP_SERVER = "/usr/lib/openssh/sftp-server";

const program = (name, debianPackage = name) => findOrInstall(name, debianPackage) ?? name;
const read = (path) => fs.readFileSync(path, "utf8");

const unmount = program("fusermount3", "fuse3");

function mount(command, args) {
  const mountPoint = folderForTest();
  execFileSync(command, [...args, mountPoint], { stdio: "ignore" });
  onTestFinished(() => void execFileSync(unmount, ["-u", "-z", mountPoint]));
  return mountPoint;
}

function fatVolume() {
  const image = join(folderForTest(), "image");
  execFileSync(program("mkfs.vfat", "dosfstools"), ["-C", image, "8192"]);
  return mount(program("fusefat"), ["-s", "-o", "rw+", image]);
}

/**
 * sshfs runs a script in place of `ssh`. The script starts an SFTP server as a user without rights.
 */
function sshfsVolume(served) {
  const sshfs = program("sshfs");
  if (!fs.existsSync(SFTP_SERVER)) installWithApt(["openssh-sftp-server"]);
  const script = join(folderForTest(), "ssh");
  const dropRights = `setpriv --reuid=${NOBODY} --regid=${NOBODY} --clear-groups`;
  fs.writeFileSync(script, `#!/bin/sh\nexec ${dropRights} ${SFTP_SERVER}\n`, {
    mode: 0o700,
  });
  return mount(sshfs, ["-o", `ssh_command=${script}`, `localhost:${served}`]);
}

test("a file on a FAT volume, which has no owners, is created and replaced", async () => {
  const folder = fatVolume();
  const path = join(folder, "file");
  await saveFile(path, "old");
  await saveFile(path, "new");
  expect([read(path), fs.readdirSync(folder)]).toEqual(["new", ["file"]]);
  await expect(saveFile(path, "secret", { mode: 0o600 })).rejects.toMatchObject({ code: "ENOSYS" });
});

test("another user's file on sshfs is replaced", async () => {
  const served = folderForTest();
  fs.writeFileSync(join(served, "file"), "old");
  fs.chmodSync(served, 0o777);
  fs.chmodSync(join(served, "file"), 0o666);
  await saveFile(join(sshfsVolume(served), "file"), "new");
  const { mode, uid } = fs.statSync(join(served, "file"));
  expect([read(join(served, "file")), mode & 0o777, uid]).toEqual(["new", 0o666, NOBODY]);
});

test.each([
  ["folder/Data.json", "folder/data.json"],
  ["FOLDER/data.json", "folder/data.json"],
])("where names ignore case, a slow save to %s loses to a later one to %s", async (...names) => {
  const volume = fatVolume();
  fs.mkdirSync(join(volume, "folder"));
  const [earlier, later] = names.map((name) => join(volume, name));
  const gate = new Deferred();
  async function* slowContent() {
    yield await gate.promise;
  }
  const slowSave = saveFile(earlier, slowContent());
  await saveFile(later, "second");
  gate.resolve("first");
  await slowSave;
  expect([read(earlier), read(later)]).toEqual(["second", "second"]);
});

test("a file whose real path is too long for realpath is saved, also through a link", async () => {
  const root = fs.mkdtempSync(join(folderForTest(), "deep-"));
  onTestFinished(() => void execFileSync("rm", ["-r", root]));
  const longPath = Array(12).fill("x".repeat(250)).join("/");
  let folder = root;
  for (let step = 0; step < 2; step++) {
    fs.mkdirSync(join(folder, longPath), { recursive: true });
    fs.symlinkSync(longPath, join(folder, "short"));
    folder = join(folder, "short");
  }
  fs.symlinkSync("file", join(folder, "link"));
  expect(() => fs.realpathSync.native(folder)).toThrow("ENAMETOOLONG");

  await saveFile(join(folder, "file"), "old");
  await saveFile(join(folder, "link"), "new");
  expect([read(join(folder, "file")), fs.readlinkSync(join(folder, "link"))]).toEqual([
    "new",
    "file",
  ]);
});

test("a program that is running is replaced", async () => {
  const path = join(folderForTest(), "sleep");
  execFileSync("cp", [program("sleep", "coreutils"), path]);
  const running = spawn(path, ["600"]);
  onTestFinished(() => void running.kill());
  await once(running, "spawn");
  await saveFile(path, "new");
  expect(read(path)).toBe("new");
});

/** Runs `work` with the effective ids of a user without rights, in this whole process. */
async function asNobody(work) {
  process.setegid(NOBODY);
  process.seteuid(NOBODY);
  try {
    await work();
  } finally {
    process.seteuid(0);
    process.setegid(0);
  }
}

test.for([
  ["another user's", 1, 1, 0o777],
  ["another group's", NOBODY, 1, 0o777],
  ["the user's own", NOBODY, NOBODY, 0o6777],
])("%s setuid file gets the mode that cp -p gives it", async ([, uid, gid, expected]) => {
  const folder = folderForTest();
  const [path, copy] = [join(folder, "file"), join(folder, "copy")];
  fs.chmodSync(folder, 0o777);
  fs.writeFileSync(path, "old");
  fs.chownSync(path, uid, gid);
  fs.chmodSync(path, 0o6777);
  execFileSync("cp", ["-p", path, copy], { uid: NOBODY, gid: NOBODY });
  await asNobody(() => saveFile(path, "new"));
  expect([path, copy].map((each) => fs.statSync(each).mode & 0o7777)).toEqual([expected, expected]);
});
