import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono, type MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { type Address, describeAddress, isLoopback } from "./address.js";
import { type ApiOptions, apiRoutes, jsonText } from "./api/routes.js";
import type { Explorer } from "./explorer.js";
import { ASSETS, CONTENT_POLICY, readAsset, shell } from "./site/shell.js";
import { WorkerPool } from "./worker/pool.js";

export type ServerOptions = Pick<ApiOptions, "schemas"> & {
  readonly address: Address;
  /** Whose pages may read the API. */
  readonly origins?: "*" | string[];
  /** Names that the Host header may hold besides those of loopback, as behind a proxy. */
  readonly allowedHosts?: readonly string[];
};

export type Server = { readonly url: string; close(): Promise<void> };

const FILTER_THREADS = 2;

/** A page elsewhere can point a name of its own at 127.0.0.1, and would then read this server as its own origin. */
function checkHost(allowed: readonly string[]): MiddlewareHandler {
  return async (context, next) => {
    const host = (context.req.header("host") ?? "").replace(/:\d*$/, "").toLowerCase();
    if (isLoopback(host) || allowed.some((name) => name.toLowerCase() === host)) return next();
    throw new HTTPException(403, { message: `The host \`${host}\` is not served. --allow-host admits one.` });
  };
}

function allowOrigins(origin: "*" | string[]): MiddlewareHandler {
  const allow = cors({ origin, allowMethods: ["*"], allowHeaders: ["*"] });
  return async (context, next) => {
    const preflight = await allow(context, next);
    // Weaver's status, where the library's is 204.
    return preflight && new Response(null, { status: 200, headers: preflight.headers });
  };
}

const addHeaders: MiddlewareHandler = async (context, next) => {
  context.header("x-content-type-options", "nosniff");
  context.header("cache-control", "no-cache");
  await next();
};

function pageRoutes(explorer: Explorer): Hono {
  const app = new Hono();
  for (const [name, type] of Object.entries(ASSETS)) {
    app.get(`/${name}`, (context) => context.body(readAsset(name), 200, { "content-type": type }));
  }
  app.get("/data/status.json", (context) => context.json(explorer.status));
  app.get("/data/:file", async (context) => {
    const text = await explorer.shown.site.part(context.req.param("file").replace(/\.json$/, ""));
    return text === undefined ? context.json({ error: "There is no such data." }, 404) : jsonText(context, text);
  });
  // Weaver's page has paths such as /attribute/http.route, and ours takes them over.
  app.all("*", (context) =>
    context.html(shell(explorer.shown.site.title, "server"), 200, {
      "content-security-policy": `${CONTENT_POLICY}; frame-ancestors 'self'`,
    }),
  );
  return app;
}

export async function startServer(explorer: Explorer, options: ServerOptions): Promise<Server> {
  const { address, origins, allowedHosts = [], schemas } = options;
  const filters = new WorkerPool(FILTER_THREADS);
  const app = new Hono().use(addHeaders);
  if (isLoopback(address.host) || allowedHosts.length > 0) app.use(checkHost(allowedHosts));
  if (origins) app.use(allowOrigins(origins));
  app
    .route("/", apiRoutes({ current: () => explorer.shown.snapshot, schemas, filters }))
    .route("/", pageRoutes(explorer));
  app.onError((error, context) =>
    error instanceof HTTPException
      ? context.text(error.message, error.status, { "content-type": "text/plain; charset=utf-8" })
      : context.json({ error: error.message }, 500),
  );

  const server = http.createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  try {
    await once(server.listen(address), "listening");
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new SemgateError(
      `Cannot listen on ${describeAddress(address)}: ${isTaken ? "it is in use" : causeOf(error)}.`,
      {
        help: "Choose another address with --bind. Port 0 takes any free port.",
      },
    );
  }
  return {
    url: `http://${describeAddress({ ...address, port: (server.address() as AddressInfo).port })}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await filters.close();
    },
  };
}
