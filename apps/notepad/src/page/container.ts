import {
  TinyliciousClient,
  type TinyliciousContainerServices,
} from "@fluidframework/tinylicious-client";
import {
  ConnectionState,
  type IFluidContainer,
  SharedMap,
  SharedString,
} from "fluid-framework/legacy";
import { readerTokens } from "./tokens";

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

/** Fluid declares its states twice, as types that convert but do not compare. */
const stateOf = ({ connectionState }: Container): ConnectionState => connectionState;

export function isConnected(container: Container): boolean {
  return stateOf(container) === ConnectionState.Connected;
}

/** Whether it is not even trying to connect. */
export function isLeftDisconnected(container: Container): boolean {
  return stateOf(container) === ConnectionState.Disconnected;
}

const ownServer = { domain: `http://${location.hostname}`, port: Number(location.port || 80) };

export async function hasNote(id: string, signal: AbortSignal | null = null): Promise<boolean> {
  if (!/^[\w-]+$/.test(id)) return false;
  const response = await fetch(`/documents/tinylicious/${id}`, { signal });
  return Boolean(await response.json());
}

/** A copy of its own, which changes nothing and which other pages do not show. */
export async function openAsReader(id: string): Promise<Container> {
  const client = new TinyliciousClient({
    connection: { ...ownServer, tokenProvider: readerTokens },
  });
  return (await client.getContainer(id, schema, "2.0.0")).container;
}

/** Opens the document with this id, or creates one if the id is empty. */
export async function connect(id: string): Promise<Connection> {
  if (id && !(await hasNote(id))) {
    throw new Error("There is no such note. Check the address, or start a new one.");
  }
  const client = new TinyliciousClient({ connection: ownServer });
  const { container, services } = id
    ? await client.getContainer(id, schema, "2.0.0")
    : await client.createContainer(schema, "2.0.0");
  return { id: id || (await container.attach()), container, audience: services.audience };
}
