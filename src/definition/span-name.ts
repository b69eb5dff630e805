// How a span is named: a note for people, and templates such as `{http.request.method} {http.route}` for programs.

export type SpanNamePart =
  { readonly type: "literal"; readonly value: string } | { readonly type: "attribute"; readonly attribute: string };

export type SpanNameTemplate = {
  readonly pattern: string;
  /** The attributes that it needs, each once, in the order of the pattern. */
  readonly attributes: readonly string[];
  readonly parts: readonly SpanNamePart[];
};

/**
 * The first template whose attributes all have a value gives the name. Empty text is no value, and neither is the
 * `_OTHER` of an enum. When no template applies, the span's type is its name.
 */
export type SpanName = { readonly note?: string; readonly templates?: readonly SpanNameTemplate[] };

/** A package repeats `attributes` and `parts` beside the pattern; they are derived again. */
export type WrittenSpanName = { note?: string; templates?: (string | { pattern?: string })[] };

/** The schema has checked that the braces of `pattern` pair up. */
function templateOf(pattern: string): SpanNameTemplate {
  const parts = pattern
    .split(/\{([^{}]*)\}/)
    .map(
      (text, index): SpanNamePart =>
        index % 2 ? { type: "attribute", attribute: text } : { type: "literal", value: text },
    )
    .filter((part) => part.type === "attribute" || part.value !== "");
  const attributes = new Set(parts.flatMap((part) => (part.type === "attribute" ? [part.attribute] : [])));
  return { pattern, attributes: [...attributes], parts };
}

export function spanNameOf({ note, templates = [] }: WrittenSpanName): SpanName {
  if (templates.length === 0) return { note };
  return {
    templates: templates.map((entry) => templateOf(typeof entry === "string" ? entry : (entry.pattern ?? ""))),
    note,
  };
}
