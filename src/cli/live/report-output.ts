import type { LiveReport } from "../../live/report.js";
import { jsonReport } from "../../report/json.js";
import { liveOutcome } from "../../report/live/outcome.js";
import { liveTextReport } from "../../report/live/text.js";
import type { HouseRules } from "../../verdict/house-rules.js";
import { type Output, type Renderer, writeOutputs } from "../outputs.js";
import { catalogueWith, outcomeRenderers, type ReportFormat } from "../report-output.js";
import type { Deliver } from "./sample-output.js";

/** The formats of the grouped report, each with the extension of its file and its media type. */
export const REPORT_FILES: Readonly<Record<ReportFormat, readonly [extension: string, contentType: string]>> = {
  text: ["txt", "text/plain; charset=utf-8"],
  short: ["short.txt", "text/plain"],
  json: ["json", "application/json"],
  html: ["html", "text/html; charset=utf-8"],
  sarif: ["sarif", "application/sarif+json"],
  github: ["github.txt", "text/plain"],
  gitlab: ["gitlab.json", "application/json"],
  junit: ["xml", "application/xml"],
  markdown: ["md", "text/markdown; charset=utf-8"],
};

export const REPORT_FORMATS = Object.keys(REPORT_FILES) as [ReportFormat, ...ReportFormat[]];

function renderers(report: LiveReport, house?: HouseRules): Record<ReportFormat, Renderer> {
  return {
    ...outcomeRenderers(liveOutcome(report), undefined, house),
    text: (options) => liveTextReport(report, options),
    json: () => jsonReport(report),
    async html() {
      const { liveHtmlReport } = await import("../../report/live/html.js");
      return liveHtmlReport(report, await catalogueWith(house));
    },
  };
}

/** With `deliver`, what would be printed answers a waiting /stop instead, once the files are there. */
export async function writeLiveReport(
  report: LiveReport,
  outputs: readonly Output<ReportFormat>[],
  deliver?: Deliver,
  house?: HouseRules,
) {
  const render = renderers(report, house);
  const answer = deliver && outputs.find(({ file }) => file === undefined);
  try {
    await writeOutputs(
      outputs.filter((output) => output !== answer),
      render,
    );
  } finally {
    if (answer) {
      const text = await render[answer.format]({ color: false });
      if (!deliver(REPORT_FILES[answer.format][1], () => text)) await writeOutputs([answer], render);
    }
  }
}
