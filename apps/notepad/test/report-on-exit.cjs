/* global process */
// Preloaded into the server: records what it listened on and which modules it loaded.
const { writeFileSync } = process.getBuiltinModule("node:fs");
const { Server } = process.getBuiltinModule("node:net");
const { _cache } = process.getBuiltinModule("node:module");

const hosts = [];
const { listen } = Server.prototype;
Server.prototype.listen = function (...args) {
  return listen.apply(this, args).once("listening", () => hosts.push(this.address()?.address));
};

process.on("exit", () => {
  writeFileSync(process.env.REPORT_PATH, JSON.stringify({ hosts, modules: Object.keys(_cache) }));
});
