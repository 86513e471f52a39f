// Tinylicious, put together from its parts. It opens no port: http-server.ts hands it its requests.

import type { IncomingMessage, RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { LocalOrdererManager } from "@fluidframework/server-local-server";
import { Historian } from "@fluidframework/server-services-client";
import {
  type IDbFactory,
  type IWebServerFactory,
  MongoDatabaseManager,
  MongoDocumentRepository,
  MongoManager,
} from "@fluidframework/server-services-core";
import { DocumentStorage } from "@fluidframework/server-services-shared";
import { configureLogging } from "@fluidframework/server-services-utils";
import nconf from "nconf";
import { Server as SocketServer } from "socket.io";
import { TinyliciousRunner } from "tinylicious/dist/runner.js";
import {
  PubSubPublisher,
  StorageNameAllocator,
  TenantManager,
  WebServerFactory,
} from "tinylicious/dist/services/index.js";
import winston from "winston";
import { atomicFs } from "./atomic-fs";
import { dbFactoryOf } from "./db-factory";
import type { Store } from "./store";

/** Fluid's client splits messages at 614,400 characters, and a character can take three bytes. */
const MAX_MESSAGE_BYTES = 4_000_000;

/** With a port number, Tinylicious would open that port on every interface to check that it is free. */
const NO_PORT = "none";

export interface FluidService {
  /** For `/documents`, `/deltas` and `/repos`. */
  rest: RequestListener;
  /** For `/socket.io`, from a client that polls. */
  poll: RequestListener;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

function configFor(folder: string): nconf.Provider {
  const config = new nconf.Provider().use("memory");
  config.set("logger", { level: "error", morganFormat: "tiny" });
  config.set("alfred:restJsonSize", "50mb");
  config.set("mongo:collectionNames:deltas", "deltas");
  config.set("storage", folder);
  // Tinylicious has no option for its file system. Our patch makes it read this setting.
  config.set("fs", atomicFs);
  return config;
}

function databasesOf(mongo: MongoManager): MongoDatabaseManager {
  const collections = ["nodes", "documents", "checkpoints", "deltas", "scribeDeltas"] as const;
  return new MongoDatabaseManager(false, mongo, mongo, ...collections);
}

/** Starts Fluid's services. They call each other over HTTP, so they need the server's `ownUrl`. */
export async function createFluidService(
  store: Store,
  folder: string,
  ownUrl: string,
): Promise<FluidService> {
  const config = configFor(folder);
  configureLogging(config);

  const mongo = new MongoManager(dbFactoryOf(store) as IDbFactory);
  const databases = databasesOf(mongo);
  const tenants = new TenantManager(ownUrl);
  const documents = new DocumentStorage(
    new MongoDocumentRepository(await databases.getDocumentCollection()),
    tenants,
    false,
    await databases.getDeltaCollection(undefined, undefined),
    new StorageNameAllocator(tenants),
  );

  const sockets = new SocketServer({ allowEIO3: true, maxHttpBufferSize: MAX_MESSAGE_BYTES });
  const historianOf = async (tenant: string): Promise<Historian> =>
    new Historian(`${ownUrl}/repos/${encodeURIComponent(tenant)}`, false, false);
  const orderers = new LocalOrdererManager(
    documents,
    databases,
    historianOf,
    winston,
    {},
    new PubSubPublisher(sockets),
  );

  return new Promise((resolve, reject) => {
    const servers: IWebServerFactory = {
      create(rest) {
        const webSocketServer = new WebServerFactory(sockets).create(rest!).webSocketServer!;
        const { engine } = sockets;
        const service: FluidService = {
          rest: rest!,
          poll: (request, response) => engine.handleRequest(request, response),
          upgrade: (request, socket, head) => engine.handleUpgrade(request, socket, head),
        };
        const close = (): Promise<void> => webSocketServer.close();
        const { hostname, port } = new URL(ownUrl);
        const address = (): AddressInfo => ({ address: hostname, family: "IPv4", port: +port });
        // The runner calls `listen` when it has finished setting up, so the service is ready then.
        const httpServer = { listen: () => resolve(service), on() {}, address, close };
        return { httpServer, webSocketServer, close };
      },
    };
    new TinyliciousRunner(servers, config, NO_PORT, orderers, tenants, documents, mongo)
      .start()
      .catch(reject);
  });
}
