import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../build/workspace";
import { findOrInstall } from "../../testing/programs";
import { run } from "../../testing/run";

const folder = join(repositoryRoot, "node_modules/.cache/redis-i386");
const root = join(folder, "root");
const server = join(root, "redis-server");

/** apt gets an empty state folder, so it downloads every library and changes nothing on this machine. */
async function unpackFromDebian(): Promise<void> {
  for (const part of ["lists", "archives"])
    mkdirSync(join(folder, part, "partial"), { recursive: true });
  writeFileSync(join(folder, "status"), "");
  const settings = [
    "APT::Architecture=i386",
    "APT::Architectures=i386",
    "APT::Install-Recommends=false",
    "APT::Sandbox::User=root",
    `Dir::State=${folder}`,
    `Dir::State::status=${join(folder, "status")}`,
    `Dir::Cache=${folder}`,
  ].flatMap((setting) => ["-o", setting]);
  await run(folder, "apt-get", [...settings, "update"]);
  await run(folder, "apt-get", [...settings, "install", "--download-only", "-y", "redis-tools"]);
  for (const name of readdirSync(join(folder, "archives")).filter((each) =>
    each.endsWith(".deb"),
  )) {
    await run(folder, "dpkg-deb", ["--extract", join("archives", name), root]);
  }
  // Redis is one executable for several tools, and the name that it is started with selects the tool.
  symlinkSync("usr/bin/redis-check-rdb", server);
}

/** Many kernels cannot run 32-bit programs. */
function findEmulator(): string {
  const found = findOrInstall("qemu-i386", "qemu-user");
  if (found) return found;
  throw new Error("Cannot find qemu-i386. Install it (apt-get install qemu-user).");
}

/** The command that starts Debian's 32-bit build of Redis. */
export async function redis32(): Promise<string[]> {
  if (!existsSync(server)) await unpackFromDebian();
  const libraries = ["lib", "usr/lib"].map((lib) => join(root, lib, "i386-linux-gnu"));
  const loader = libraries.map((lib) => join(lib, "ld-linux.so.2")).find(existsSync)!;
  return [findEmulator(), loader, "--library-path", libraries.join(":"), server];
}
