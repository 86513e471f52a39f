import * as ours from "@isobase/json/smartjson";
import * as theirs from "@push.rocks/smartjson";
import type { Case } from "../case";
import { dropInCases } from "./drop-ins";

export function smartjsonCases(): Case[] {
  return dropInCases("smartjson", "smartjsonDropIn", [ours, theirs], {
    stringify({ stringify }) {
      const user = { name: "ada", roles: ["admin"], key: new Uint8Array(32) };
      return () => stringify(user);
    },
    parse({ parse }) {
      const text = '{"name":"ada","roles":["admin"],"seen":{"at":1}}';
      return (): unknown => parse(text);
    },
    stableOneWayStringify({ stableOneWayStringify }) {
      const user = { name: "ada", roles: ["admin"], seen: { at: 1 } };
      return () => stableOneWayStringify(user);
    },
    deepEqualObjects({ deepEqualObjects }) {
      const [a, b] = [1, 2].map(() => ({ name: "ada", roles: ["admin"], seen: { at: 1 } }));
      return () => deepEqualObjects(a, b);
    },
    "a model, folded and enfolded"({ Smartjson }) {
      const user = Object.assign(new Smartjson(), { name: "ada", roles: ["admin"] });
      user.saveableProperties = ["name", "roles"];
      return () => (Smartjson.enfoldFromJson(user.foldToJson()) as typeof user).roles;
    },
  });
}
