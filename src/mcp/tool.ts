import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import { describeLocation } from "../findings/finding.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { stringifyJson } from "../json/stringify.js";

/** Adds itself to a server. */
export type Tool = (server: McpServer) => void;

function describeError(error: unknown): string {
  if (!(error instanceof SemgateError)) return causeOf(error);
  const { location, message, help } = error;
  return [location && `${describeLocation(location)}:`, message, help].filter(Boolean).join(" ");
}

/** A tool that changes nothing and answers with JSON. Whatever it throws becomes an error result. */
export function tool<Shape extends z.ZodRawShape>(
  name: string,
  description: string,
  shape: Shape,
  answer: (input: z.infer<z.ZodObject<Shape>>) => unknown,
): Tool {
  const inputSchema: z.ZodType = z.object(shape);
  return (server) =>
    server.registerTool(name, { description, inputSchema, annotations: { readOnlyHint: true } }, async (input) => {
      try {
        const value = await answer(input as z.infer<z.ZodObject<Shape>>);
        return { content: [{ type: "text", text: stringifyJson(value) }] };
      } catch (error) {
        return { content: [{ type: "text", text: describeError(error) }], isError: true };
      }
    });
}

/** Clients send null for what they leave out. */
export const optional = <Type extends z.ZodType>(type: Type, description: string) =>
  type.nullish().describe(description);

type Paging = { readonly limit?: number | null; readonly offset?: number | null };

/** The arguments that choose a page, and the function that cuts it out. */
export function pager(usual: number, most: number) {
  return {
    shape: {
      limit: optional(z.int().min(0), `At most so many: ${usual} if not given, and never more than ${most}.`),
      offset: optional(z.int().min(0), "How many to skip. Pass the `next_offset` of the last answer to go on."),
    },
    cut<Item>(all: readonly Item[], { limit, offset }: Paging): { items: Item[]; next_offset?: number } {
      const start = offset ?? 0;
      const end = start + Math.min(limit ?? usual, most);
      return { items: all.slice(start, end), next_offset: start < end && end < all.length ? end : undefined };
    },
  };
}
