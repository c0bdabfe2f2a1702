import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import type { WebSocket } from "ws";
import { PlayfieldError, quote } from "../../core/errors.js";
import { readTarget } from "../../retro/tcp/address.js";
import { loadWs } from "../../retro/tcp/loadWs.js";
import {
  CREDIT_WINDOW,
  FLOW_PROTOCOL,
  PLAIN_PROTOCOL,
  TARGET_PARAMETER,
  TCP_STATUS,
} from "../../retro/tcp/protocol.js";
import { closeWithStatus, Relay, type RelayLimits } from "./relay.js";

export interface BridgeSettings extends RelayLimits {
  readonly host: string;
  /** 0 for any that is free. */
  readonly port: number;
  /** As `readTarget` spells them. */
  readonly targets: readonly string[];
  /** Beside those of localhost. "*" stands for all. */
  readonly origins: readonly string[];
  readonly maxConnections: number;
}

export interface Bridge {
  readonly url: string;
  /** Ends every connection, and stops listening. */
  stopBridge(): Promise<void>;
}

const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
/** In milliseconds, for a caller to say what it wants. */
const HANDSHAKE_TIMEOUT = 10_000;
/** How many sockets may be shaking hands, or being turned away, beside those that are served. */
const MOST_UNSERVED = 256;
/** In milliseconds, for clients to hear that the bridge is stopping. */
const FAREWELL = 500;

const LISTEN_REMEDIES = new Map<string | undefined, string>([
  ["EADDRINUSE", "the port is in use. Choose another with --port"],
  ["EACCES", "the port needs more rights. Choose one above 1023 with --port"],
  ["EADDRNOTAVAIL", "this machine has no such address. Check --host"],
]);

/** `warn` hears of each caller that is turned away. */
export async function startBridge(settings: BridgeSettings, warn: (line: string) => void): Promise<Bridge> {
  const { host, port, targets, origins, maxConnections, maxMessage } = settings;
  const relays = new Set<Relay>();

  // Only browsers send an origin, and only they can be made to call by someone else's page.
  function acceptsOrigin(origin: string | undefined): boolean {
    if (origin === undefined || LOCAL_ORIGIN.test(origin)) return true;
    if (origins.includes("*") || origins.includes(origin.toLowerCase())) return true;
    warn(`Refused a page from ${quote(origin)}. To accept it, add --origin.`);
    return false;
  }

  function serve(client: WebSocket, { url = "" }: IncomingMessage): void {
    // `ws` closes the socket itself after a malformed or oversized message.
    client.on("error", () => {});
    // Answers must not pile up for a client that does not read.
    client.on("ping", (data) => client.bufferedAmount < CREDIT_WINDOW && client.pong(data));
    const asked = new URLSearchParams(/\?(.*)/.exec(url)?.[1]).get(TARGET_PARAMETER) ?? "";
    const target = readTarget(asked);
    if (!target) return closeWithStatus(client, TCP_STATUS.badAddress, "the bridge's URL needs ?target=host:port.");
    if (!targets.includes(target)) {
      warn(`Refused a connection to ${target}. To allow it, add --allow ${target}.`);
      return closeWithStatus(client, TCP_STATUS.accessDenied, `the bridge does not allow it. Add --allow ${target}`);
    }
    if (relays.size >= maxConnections) {
      warn(`Refused a connection to ${target}, since ${maxConnections} are open. See --max-connections.`);
      return closeWithStatus(client, TCP_STATUS.failure, "the bridge has too many connections. Try again later.");
    }
    const relay = new Relay(client, target, settings);
    relays.add(relay);
    void relay.finished.then(() => relays.delete(relay));
  }

  const { WebSocketServer } = loadWs();
  const sockets = new WebSocketServer({
    noServer: true,
    autoPong: false,
    maxPayload: maxMessage,
    handleProtocols: (offered) => [FLOW_PROTOCOL, PLAIN_PROTOCOL].find((name) => offered.has(name)) ?? false,
    verifyClient: ({ origin }, answer) => answer(acceptsOrigin(origin), 403),
  });
  const server = createServer(
    { headersTimeout: HANDSHAKE_TIMEOUT, requestTimeout: HANDSHAKE_TIMEOUT, connectionsCheckingInterval: 1000 },
    (_, response) => response.writeHead(426, { connection: "close" }).end("This is a WebSocket bridge.\n"),
  );
  server.timeout = HANDSHAKE_TIMEOUT;
  server.maxConnections = maxConnections + MOST_UNSERVED;
  server.on("upgrade", (request, socket, head) => sockets.handleUpgrade(request, socket, head, serve));

  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem = `The bridge cannot listen on ${host}:${port}: ${LISTEN_REMEDIES.get(code) ?? message}.`;
    throw new PlayfieldError("tcp-failed", problem, { cause });
  }
  // Such as running out of file handles, which passes.
  server.on("error", ({ message }) => warn(message));

  const bound = server.address() as AddressInfo;
  return {
    url: `ws://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async stopBridge() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      for (const client of sockets.clients) client.close(1001);
      for (const relay of relays) relay.abandon();
      const timer = setTimeout(() => sockets.clients.forEach((client) => client.terminate()), FAREWELL);
      await closed;
      clearTimeout(timer);
    },
  };
}
