import {
  TinyliciousClient,
  type TinyliciousContainerServices,
} from "@fluidframework/tinylicious-client";
import { type IFluidContainer, SharedMap, SharedString } from "fluid-framework/legacy";

// Stored with every note: see "Notepad storage" in docs/formats.md.
const schema = {
  initialObjects: { text: SharedString, attachments: SharedMap, carets: SharedMap },
};

export type Container = IFluidContainer<typeof schema>;
export type Audience = TinyliciousContainerServices["audience"];

export interface Connection {
  id: string;
  container: Container;
  audience: Audience;
}

async function checkExists(id: string): Promise<void> {
  const isId = /^[\w-]+$/.test(id);
  const record: unknown = isId && (await (await fetch(`/documents/tinylicious/${id}`)).json());
  if (!record) throw new Error("There is no such note. Check the address, or start a new one.");
}

/** Opens the document with this id, or creates one if the id is empty. */
export async function connect(id: string): Promise<Connection> {
  if (id) await checkExists(id);
  const client = new TinyliciousClient({
    connection: { domain: `http://${location.hostname}`, port: Number(location.port || 80) },
  });
  const { container, services } = id
    ? await client.getContainer(id, schema, "2.0.0")
    : await client.createContainer(schema, "2.0.0");
  return { id: id || (await container.attach()), container, audience: services.audience };
}
