import type { Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";

export type Marker =
  | { readonly kind: "semconv"; readonly id: string; readonly tag?: string; readonly options: readonly string[] }
  | { readonly kind: "weaver"; readonly query: string; readonly template?: string };

/** The generated text between two markers. `start` and `end` are offsets in the page. */
export type Snippet = {
  readonly marker: Marker;
  readonly location: Location;
  readonly start: number;
  readonly end: number;
  readonly lineEnd: string;
};

const OPTION = String.raw`(?:full|metric_table|omit_requirement_level|tag=[A-Za-z_][\w-]*)`;
const ID = String.raw`[A-Za-z][\w.*-]*`;
const SEMCONV = new RegExp(String.raw`^semconv\s+(${ID}(?:\s*,\s*${ID})*)(?:\(((?:${OPTION}(?:,${OPTION})*)?)\))?$`);
const WEAVER = /^weaver(?![\w-])\s*(?:template:([A-Za-z][\w./-]*))?(.*)$/s;

/** The words of a comment that is alone on its line, and starts it. */
function commentIn(line: string): string | undefined {
  const end = line.startsWith("<!--") ? line.indexOf("-->", 4) : -1;
  return end >= 0 && line.slice(end + 3).trim() === "" ? line.slice(4, end).trim() : undefined;
}

function markerIn(comment: string): Marker | undefined {
  const [, id, list = ""] = SEMCONV.exec(comment) ?? [];
  const options = list.split(",");
  // Only a table of metrics can name several.
  if (id !== undefined && (options.includes("metric_table") || !/[,*]/.test(id))) {
    const tag = options.find((option) => option.startsWith("tag="))?.slice(4);
    return { kind: "semconv", id, tag, options };
  }
  const [, template, query] = WEAVER.exec(comment) ?? [];
  return query === undefined ? undefined : { kind: "weaver", query: query.trim(), template };
}

function unclosed({ marker, location }: Pick<Snippet, "marker" | "location">): SemgateError {
  return new SemgateError("This snippet is never closed.", {
    location,
    help: `Put \`<!-- end${marker.kind} -->\` on a line of its own after it.`,
  });
}

/** `onNearMiss` hears of a comment that looks like a marker but is not one, and so stays as it is. */
export function findSnippets(page: string, file: string, onNearMiss?: (location: Location) => void): Snippet[] {
  const snippets: Snippet[] = [];
  let open: Omit<Snippet, "end"> | undefined;
  let offset = 0;
  for (const [index, line] of page.split(/(?<=\n|\r(?!\n))/).entries()) {
    const lineStart = offset;
    offset += line.length;
    const comment = commentIn(line);
    if (comment === undefined) continue;
    const location = { file, line: index + 1, column: 1, snippet: line.trimEnd() };
    const marker = markerIn(comment);
    // Reading on to the next closing marker would delete the author's text between the two snippets.
    if (open && marker) throw unclosed(open);
    if (marker) open = { marker, location, start: offset, lineEnd: /\r?\n$|\r$/.exec(line)?.[0] ?? "\n" };
    else if (!open && /^semconv\s+[^\s(,]+(?:\s*,\s*[^\s(,]+)*\s*(?:\(.*)?$/.test(comment)) onNearMiss?.(location);
    else if (open && comment === `end${open.marker.kind}`) {
      snippets.push({ ...open, end: lineStart });
      open = undefined;
    }
  }
  if (open) throw unclosed(open);
  return snippets;
}

/** The page with each snippet's text replaced, in the line ends of its marker. */
export function fillSnippets(page: string, snippets: readonly Snippet[], texts: readonly string[]): string {
  const filled = snippets.map(({ start, lineEnd }, index) => {
    return page.slice(snippets[index - 1]?.end ?? 0, start) + `${texts[index]}\n`.replace(/\r?\n/g, lineEnd);
  });
  return filled.join("") + page.slice(snippets.at(-1)?.end ?? 0);
}
