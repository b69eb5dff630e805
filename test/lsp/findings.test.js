import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/workspace.js";
import { ATTRIBUTES, SIGNALS, sharedEditor, WITH_POLICY } from "./project.js";

const editor = sharedEditor(WITH_POLICY);
const [attributes, signals] = ["model/attributes.yaml", "model/signals.yaml"];
const NOTE = / {2}- key: shop\.note\n(?: {4}.*\n)+/.exec(ATTRIBUTES)[0];
const actions = (name, passage, only) =>
  editor.ask("codeAction", name, passage, { context: { diagnostics: [], only } });

describe("findings", () => {
  test("follow the unsaved text, and go when it is closed", async () => {
    await editor.replace(attributes, "type: int", "type: double");
    await editor.settled();
    expect(editor.published.get(attributes)).toEqual({
      uri: editor.uriOf(attributes),
      version: editor.documents.get(attributes).version,
      diagnostics: [
        {
          range: { start: { line: 8, character: 10 }, end: { line: 8, character: 16 } },
          severity: 1,
          source: "semgate",
          code: "compatibility_stable_attribute_changed_type",
          message: expect.stringMatching(/`shop.order.total` changed type from `int` to `double`.\nKeep/),
        },
      ],
    });
    await editor.closeAll();
    expect(await editor.findings()).toEqual([]);
  });

  test("include those of the project's policies, in a file that is not on the disk yet", async () => {
    const text =
      "file_format: definition/2\nattributes:\n  - { key: shop.secret, type: int, stability: stable, brief: Hush. }\n";
    await editor.type("model/new.yaml", text);
    expect(await editor.findings()).toEqual(["model/new.yaml:3 no_secrets"]);
  });

  test("of the built-in rules come ahead of the policies' in a large registry", async () => {
    const event = (name) => `  - { name: ${name}, stability: stable, brief: It happened. }\n`;
    const secret = "attributes: [{ key: shop.secret, type: int, stability: stable, brief: Hush. }]\n";
    const events = Array.from({ length: 200 }, (_, count) => event(`shop.e${count}`)).join("");
    await editor.type("model/new.yaml", `file_format: definition/2\n${secret}events:\n${events}`);
    await editor.settled();
    editor.history.length = 0;
    await editor.replace("model/new.yaml", `${secret}events:\n`, `\n${secret}events:\n${event("Loud")}`);
    await editor.settled();
    await editor.replace("model/new.yaml", "attributes: [", "# attributes: [");
    await editor.replace("model/new.yaml", "Loud", "shop.quiet");
    await editor.settled();
    const [first] = editor.history.map(({ diagnostics }) =>
      diagnostics.map(({ range, code }) => `${range.start.line} ${code}`),
    );
    expect(first).toEqual(["4 naming_convention_event_name", "2 no_secrets"]);
    expect(await editor.findings()).toEqual([]);
  });

  test("show a removal at the gap that it left", async () => {
    await editor.type(attributes, `# One.\n# Two.\n${ATTRIBUTES.replace(NOTE, "")}`);
    expect(await editor.findings()).toEqual([`${attributes}:14 compatibility_removed_attribute`]);
    expect(editor.published.get(attributes).diagnostics[0].message).toContain(
      "It was at before/attributes.yaml:12:10.",
    );
  });

  test("stay, and move with their lines, while a file is half typed", async () => {
    await editor.replace(attributes, "type: int", "type: double");
    await editor.replace(signals, "Orders placed.", "Orders placed");
    await editor.settled();
    await editor.replace(attributes, "attributes:\n", 'attributes:\n  - key: shop.x\n    brief: "Half\n');
    const kept = `${attributes}:11 compatibility_stable_attribute_changed_type`;
    const error = expect.stringMatching(/attributes.yaml:\d+ definition_unreadable/);
    const period = `${signals}:13 naming_convention_metric_brief_period`;
    expect(await editor.findings()).toEqual([kept, error, period]);
    await editor.replace(signals, "Orders placed", "Orders placed.");
    expect(await editor.findings()).toEqual([kept, error]);
  });

  test("follow other edits while an attribute's name is half typed", async () => {
    await editor.replace(attributes, "key: shop.delivery", "key: shop.deliv");
    await editor.replace(signals, "Orders placed.", "Orders placed");
    expect(await editor.findings()).toEqual([
      `${signals}:13 naming_convention_metric_brief_period`,
      `${signals}:17 reference_unknown_attribute`,
    ]);
  });

  test("follow an unsaved edit of a dependency", async () => {
    await editor.replace("base/base.yaml", "base.region", "base.area");
    expect(await editor.findings()).toEqual([`${signals}:18 reference_unknown_attribute`]);
  });

  test("follow the disk, and show a deleted file's losses at the manifest", async () => {
    const added =
      "groups:\n  - { id: event.shop.paid, type: event, name: shop.paid, stability: stable, brief: Paid. }\n";
    writeFiles(editor.folder, { "before/more/events.yaml": added });
    await expect
      .poll(() => editor.findings(), { timeout: 60_000 })
      .toEqual(["model/manifest.yaml:1 compatibility_event_removed"]);
    fs.rmSync(path.join(editor.folder, "before/more"), { recursive: true });
    await expect.poll(() => editor.findings(), { timeout: 60_000 }).toEqual([]);
  });

  test("leave other YAML alone, inside the registry and outside it", async () => {
    await editor.type("model/alerts.yaml");
    await editor.type("deploy/manifest.yaml", "kind: Pod\nspec: [\n");
    await editor.type("otel.yaml", 'file_format: "1.0"\ntracer_provider:\n  \n');
    expect(await editor.findings()).toEqual([]);
    expect(await editor.ask("completion", "otel.yaml", "provider:\n  |")).toEqual([]);
    expect([...editor.published.keys()]).not.toContain("otel.yaml");
  });
});

describe("code actions", () => {
  test("offer the one right fix as preferred", async () => {
    await editor.replace(signals, "Orders placed.", "Orders placed");
    const [action, ...others] = await actions(signals, "|    brief: Orders");
    expect([action.title, action.isPreferred, others]).toEqual(["End the brief with a period", true, []]);
    await editor.apply(action.edit);
    expect(editor.textOf(signals)).toBe(SIGNALS);
  });

  test("bring back what was removed", async () => {
    await editor.replace(attributes, NOTE, "");
    const [action] = await actions(attributes, "key: |shop.delivery");
    await editor.apply(action.edit);
    expect(editor.textOf(attributes)).toMatch(/key: shop\.note\n(?: {4}.*\n)* {4}deprecated:/);
    expect(await editor.findings()).toEqual([]);
  });

  test("bring it back from a reference that it left dangling", async () => {
    await editor.replace(attributes, ATTRIBUTES.slice(ATTRIBUTES.indexOf("  - key: shop.delivery")), "");
    expect(await editor.findings()).toEqual([`${signals}:17 reference_unknown_attribute`]);
    const [action] = await actions(signals, "shop.|delivery");
    await editor.apply(action.edit);
    expect(await editor.findings()).toEqual([]);
  });

  test("offer a choice for a misspelt name, though the registry does not resolve", async () => {
    await editor.replace(signals, "ref: shop.delivery", "ref: shop.delivry");
    const [action] = await actions(signals, "shop.deliv|ry");
    expect([action.title, action.isPreferred]).toEqual(["Change to `shop.delivery`", false]);
    await editor.apply(action.edit);
    expect(editor.textOf(signals)).toBe(SIGNALS);
  });

  test("fix everything when asked to", async () => {
    await editor.replace(signals, "Orders placed.", "Orders placed");
    await editor.replace(attributes, NOTE, "");
    const [action] = await actions(signals, "|groups", ["source.fixAll"]);
    expect(action.title).toBe("Fix 2 findings in the registry");
    await editor.apply(action.edit);
    expect(await editor.findings()).toEqual([]);
  });
});

describe("rename", () => {
  test("adds the new name, deprecates the old and moves the references", async () => {
    expect(await editor.ask("prepareRename", signals, "shop.deli|very")).toMatchObject({
      placeholder: "shop.delivery",
    });
    await editor.apply(await editor.ask("rename", signals, "shop.deli|very", { newName: "shop.transport" }));
    expect(editor.textOf(attributes)).toMatch(
      /key: shop\.transport\n.*renamed_to: shop\.transport|renamed_to: shop\.transport.*key: shop\.transport/s,
    );
    expect(editor.textOf(signals)).toBe(SIGNALS.replace("shop.delivery", "shop.transport"));
    expect(await editor.findings()).toEqual([]);
  });

  test("says why it cannot", async () => {
    await expect(editor.ask("prepareRename", signals, "base.|region")).rejects.toThrow("a dependency defines it");
    await expect(editor.ask("rename", attributes, "shop.|note", { newName: "shop.order.id" })).rejects.toThrow(
      "exists already",
    );
  });
});
