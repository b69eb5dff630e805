// Fixes and renames, which src/edit works out, as the protocol's edits.
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Texts } from "../edit/drafts.js";
import { type FileEdit, textEdits } from "../edit/file-edit.js";
import { isDangling, withRestoringFixes } from "../edit/fix/dangling.js";
import { runFix } from "../edit/fix/fix.js";
import { fixOfferer, type OfferedFix } from "../edit/fix/offer.js";
import { rename } from "../edit/rename/rename.js";
import { RENAMED_KINDS } from "../edit/rename/subject.js";
import type { Finding } from "../findings/finding.js";
import { isFixable } from "../findings/fixable.js";
import { SemgateError } from "../findings/semgate-error.js";
import { counted } from "../findings/wording.js";
import type { Judgement } from "./judging/judgement.js";
import type { LiveRegistry } from "./judging/live-registry.js";
import type { OpenTexts } from "./judging/open-texts.js";
import type { Named } from "./language/catalogue.js";
import { overlap } from "./places.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.semgate`;

/** A finding's fixes are worked out on the registry that it was found in. */
async function fixesOf(
  finding: Finding,
  { sound, draft, earlier, findings }: Judgement,
  unsaved: Texts,
): Promise<OfferedFix[]> {
  const registry = earlier && findings.includes(finding) ? draft : (sound?.registry ?? draft);
  const baseline = finding.change || isDangling(finding) ? await sound?.baseline() : undefined;
  const [mendable] = draft && baseline ? await withRestoringFixes([finding], draft, baseline) : [];
  return fixOfferer({ registry, baseline, unsaved })(mendable ?? finding);
}

export class Editing {
  constructor(
    private readonly open: OpenTexts,
    private readonly client: ClientCapabilities,
  ) {}

  async codeActions(live: LiveRegistry, file: string, { range, context }: CodeActionParams): Promise<CodeAction[]> {
    const isAsked = (kind: string): boolean | undefined => context.only?.some((it) => `${kind}.`.startsWith(`${it}.`));
    const lines = { start: { line: range.start.line, character: 0 }, end: { ...range.end, character: Infinity } };
    return [
      ...(isAsked(CodeActionKind.QuickFix) === false ? [] : await this.#quickFixes(live, file, lines)),
      ...(isAsked(FIX_ALL) ? await this.#fixAll(live) : []),
    ];
  }

  /** Throws a SemgateError that says why, when it cannot be done. */
  async rename(live: LiveRegistry, named: Named, to: string): Promise<{ edit?: WorkspaceEdit; notice?: string }> {
    const { options, project } = await live.gate();
    const kind = RENAMED_KINDS.find((it) => it === named.kind);
    const renaming = { from: named.name, to, kind, memberOf: named.member && named.attribute?.name };
    const { edits, kept } = await rename({ ...options, ...renaming }, project);
    const edit = this.#workspaceEdit(edits);
    if (!edit) throw new SemgateError("The files changed meanwhile, so nothing was renamed.");
    const notice = kept[0] && `\`${named.name}\` stays in ${counted(kept.length, "reference")}. ${kept[0].reason}`;
    return { edit, notice };
  }

  async #quickFixes(live: LiveRegistry, file: string, range: CodeActionParams["range"]): Promise<CodeAction[]> {
    const here = live.shown.filter((shown) => shown.file === file && overlap(shown.diagnostic.range, range));
    if (here.length === 0) return [];
    const [{ judgement }, unsaved] = [live, this.open.texts()];
    // The findings of one cause offer the same fix.
    const actions = new Map<string, CodeAction>();
    for (const { finding, diagnostic } of here) {
      for (const { title, isPreferred, edits } of finding ? await fixesOf(finding, judgement, unsaved) : []) {
        const edit = this.#workspaceEdit(edits);
        const key = JSON.stringify(edit);
        const diagnostics = [...(actions.get(key)?.diagnostics ?? []), diagnostic];
        if (edit)
          actions.set(key, {
            title,
            kind: CodeActionKind.QuickFix,
            isPreferred,
            edit,
            ...actions.get(key),
            diagnostics,
          });
      }
    }
    return [...actions.values()];
  }

  async #fixAll(live: LiveRegistry): Promise<CodeAction[]> {
    if (live.judgement.failure || !live.judgement.findings.some(isFixable)) return [];
    const { options, project } = await live.gate();
    const { edits, fixed } = await runFix(options, project);
    const edit = fixed.length > 0 && this.#workspaceEdit(edits);
    return edit ? [{ title: `Fix ${counted(fixed.length, "finding")} in the registry`, kind: FIX_ALL, edit }] : [];
  }

  /** Nothing if a file is no longer as the edits expect it, or the editor cannot create one that they need. */
  #workspaceEdit(edits: readonly FileEdit[]): WorkspaceEdit | undefined {
    const { documentChanges, resourceOperations } = this.client.workspace?.workspaceEdit ?? {};
    const mayCreate = resourceOperations?.includes("create");
    const creates = edits.some(({ before }) => before === undefined);
    if ((creates && !mayCreate) || edits.some(({ file, before }) => this.open.textOf(file) !== before))
      return undefined;
    const changes = edits.map((edit) => {
      const document = this.open.documentOf(edit.file, edit.before ?? "");
      const replacements = textEdits(edit).map(({ start, end, text }) => ({
        range: { start: document.positionAt(start), end: document.positionAt(end) },
        newText: text,
      }));
      const textDocument = { uri: document.uri, version: this.open.get(edit.file)?.version ?? null };
      return { textDocument, edits: replacements };
    });
    if (!documentChanges && !creates) {
      return { changes: Object.fromEntries(changes.map((change) => [change.textDocument.uri, change.edits])) };
    }
    const created = edits.flatMap(({ file, before }) =>
      before === undefined ? { kind: "create" as const, uri: this.open.uriOf(file) } : [],
    );
    return { documentChanges: [...created, ...changes] };
  }
}
