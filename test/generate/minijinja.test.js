import fc from "fast-check";
import { Environment as Reference } from "minijinja-js";
import { expect, test } from "vitest";
import { Environment } from "../../src/generate/jinja/environment.ts";
import { TemplateFault } from "../../src/generate/jinja/fault.ts";
import { CONTEXT, randomTemplate } from "./random-template.js";

const REFUSED = { refused: true };

function bySemgate({ template, part, syntax }) {
  const environment = new Environment({ syntax, read: (label) => ({ label, text: part }) });
  try {
    return environment.render(environment.compile({ label: "page", text: template }), Object.entries(CONTEXT));
  } catch (error) {
    if (error instanceof TemplateFault && error.location) return REFUSED;
    throw error;
  }
}

function byMiniJinja({ template, part, syntax }) {
  const environment = new Reference();
  environment.trimBlocks = syntax.trim_blocks;
  environment.lstripBlocks = syntax.lstrip_blocks;
  try {
    environment.addTemplate("part", part);
    return environment.renderStr(template, CONTEXT);
  } catch {
    return REFUSED;
  }
}

test("a random template gives MiniJinja's text, or is refused by both", () => {
  const samples = fc.sample(randomTemplate(), { seed: 20, numRuns: 1000 });
  const results = samples.map((sample) => ({ ...sample, expected: byMiniJinja(sample), given: bySemgate(sample) }));
  expect(results.filter(({ expected, given }) => expected !== given).slice(0, 3)).toEqual([]);
  expect(results.filter(({ expected }) => expected !== REFUSED).length).toBeGreaterThan(500);
});
