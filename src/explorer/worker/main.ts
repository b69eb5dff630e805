// The thread on which jq runs. The build makes it a script of its own.
import { parentPort } from "node:worker_threads";
import { causeOf } from "../../findings/semgate-error.js";
import { FilterPlace } from "../../jq/place.js";
import { runUserFilter } from "../../jq/user-filter.js";
import { parseJson } from "../../json/parse.js";
import { stringifyJson } from "../../json/stringify.js";
import type { Job, Reply } from "./messages.js";

async function replyTo({ program, input, variables }: Job): Promise<Reply> {
  try {
    return { output: stringifyJson(await runUserFilter(program, parseJson(input), { variables })) };
  } catch (error) {
    const place = error instanceof Error && error.cause instanceof FilterPlace ? error.cause : undefined;
    return { error: causeOf(error), place };
  }
}

parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await replyTo(job)));
