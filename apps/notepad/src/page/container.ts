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

// This is part of the stored format: see "Notepad storage" in docs/formats.md.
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

/** Fluid 2.111 has two types for the connection state. Converting to one of them allows `===`. */
const stateOf = ({ connectionState }: Container): ConnectionState => connectionState;

export function isConnected(container: Container): boolean {
  return stateOf(container) === ConnectionState.Connected;
}

/** Whether the container is disconnected and is not trying to connect. */
export function isLeftDisconnected(container: Container): boolean {
  return stateOf(container) === ConnectionState.Disconnected;
}

const ownServer = { domain: `http://${location.hostname}`, port: Number(location.port || 80) };

export async function hasNote(id: string, signal: AbortSignal | null = null): Promise<boolean> {
  if (!/^[\w-]+$/.test(id)) return false;
  const response = await fetch(`/documents/tinylicious/${id}`, { signal });
  return Boolean(await response.json());
}

/** Opens a separate, read-only copy of a note. Other pages do not show its user as a guest. */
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
