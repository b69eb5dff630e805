// Markdown becomes elements, never HTML: whatever a registry writes stays text, and nothing is loaded for it.
import type { Nodes, Parent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { type ComponentChildren, Fragment, h } from "preact";
import { useMemo } from "preact/hooks";
import type { Catalogue } from "../catalogue.js";
import { useCatalogue } from "../hooks.js";
import { linkTo } from "../route.js";
import { Reference } from "./labels.js";

const TABLE_RULE = /^\s*\|?(\s*:?-+:?\s*\|)+(\s*:?-+:?\s*)?$/;
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/i;
const TAGS = { emphasis: "em", strong: "strong", listItem: "li", break: "br", thematicBreak: "hr" } as const;
/** Deeper than any note needs, and shallow enough for any stack. */
const MAX_DEPTH = 40;

const cellsOf = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.replaceAll("\\|", "|"));

class Renderer {
  readonly #targets = new Map<string, string>();
  #isInLink = false;
  #depth = 0;

  constructor(
    private readonly text: string,
    private readonly catalogue: Catalogue,
  ) {}

  document(): ComponentChildren {
    const root = fromMarkdown(this.text);
    for (const node of root.children) if (node.type === "definition") this.#targets.set(node.identifier, node.url);
    return this.#children(root);
  }

  #children({ children }: Parent): ComponentChildren {
    if (this.#depth > MAX_DEPTH) return "…";
    this.#depth++;
    const rendered = children.map((child) => this.#node(child));
    this.#depth--;
    return h(Fragment, null, ...rendered);
  }

  /** A relative link leads into a repository that is not here, so only its text is kept. */
  #link(url: string | undefined, content: () => ComponentChildren): ComponentChildren {
    if (!url || this.#isInLink || !/^(https?:\/\/|mailto:)/i.test(url)) return content();
    this.#isInLink = true;
    const link = h("a", { href: url, rel: "noopener noreferrer", target: "_blank" }, content());
    this.#isInLink = false;
    return link;
  }

  #code(name: string): ComponentChildren {
    const entry = ["attribute", "metric", "event"].map((kind) => this.catalogue.find({ kind, name })).find(Boolean);
    const code = <code>{name}</code>;
    return entry && !this.#isInLink ? <a href={linkTo(entry)}>{code}</a> : code;
  }

  /** CommonMark has no tables, and reads one as a paragraph. */
  #table({ position }: Nodes): ComponentChildren {
    const [head = "", rule = "", ...rows] = this.text.slice(position?.start.offset, position?.end.offset).split("\n");
    if (!TABLE_RULE.test(rule)) return undefined;
    const row = (line: string, tag: "th" | "td") =>
      h("tr", null, ...cellsOf(line).map((cell) => h(tag, null, new Renderer(cell.trim(), this.catalogue).document())));
    return (
      <table>
        <thead>{row(head, "th")}</thead>
        {h("tbody", null, ...rows.map((line) => row(line, "td")))}
      </table>
    );
  }

  #node(node: Nodes): ComponentChildren {
    switch (node.type) {
      case "text": {
        const alert = ALERT.exec(node.value);
        return alert ? [<b class="alert">{alert[1]}</b>, node.value.slice(alert[0].length)] : node.value;
      }
      case "html":
        return /^<!--.*-->$/s.test(node.value.trim()) ? undefined : node.value;
      case "inlineCode":
        return this.#code(node.value);
      case "code":
        return <pre>{node.value}</pre>;
      case "paragraph":
        return this.#table(node) ?? <p>{this.#children(node)}</p>;
      case "heading":
        return <h3>{this.#children(node)}</h3>;
      case "blockquote":
        return <blockquote>{this.#children(node)}</blockquote>;
      case "list":
        return node.ordered ? <ol start={node.start ?? 1}>{this.#children(node)}</ol> : <ul>{this.#children(node)}</ul>;
      case "link":
      case "linkReference":
        return this.#link("url" in node ? node.url : this.#targets.get(node.identifier), () => this.#children(node));
      case "image":
      case "imageReference":
        return this.#link("url" in node ? node.url : this.#targets.get(node.identifier), () => node.alt || "image");
      case "emphasis":
      case "strong":
      case "listItem":
        return h(TAGS[node.type], null, this.#children(node));
      case "break":
      case "thematicBreak":
        return h(TAGS[node.type], null);
      default:
        return undefined;
    }
  }
}

export function Markdown({ text, class: more = "" }: { text?: string; class?: string }) {
  const catalogue = useCatalogue();
  const content = useMemo(() => text && new Renderer(text, catalogue).document(), [text, catalogue]);
  return text ? <div class={`prose ${more}`}>{content}</div> : null;
}

/** A message or a brief on one line. A link is its text, and the name of a `subject` leads to its page. */
export function Sentence({ text, subject }: { text: string; subject?: { kind: string; name: string } }) {
  const parts = text.replace(/\[([^[\]]*)\]\((?:[^()\s]|\([^()\s]*\))*\)/g, "$1").split(/`([^`\n]+)`/);
  const code = (name: string) => (name === subject?.name ? <Reference {...subject} /> : <code>{name}</code>);
  return h(Fragment, null, ...parts.map((part, place) => (place % 2 === 1 ? code(part) : part)));
}
