import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { validate } from "../../src/gate/validate.js";
import { checkFile } from "../../src/live/house-fixture.js";
import { builtInRules } from "../../src/policy/built-in.js";
import { loadRegistry } from "../../src/resolve/load-registry.js";
import { openLocation } from "../../src/source/open-location.js";
import { openHouseRules } from "../../src/verdict/open-house-rules.js";
import { RULE_SETS } from "../../src/verdict/rules.js";
import { projectRoot, workspace } from "../support/workspace.js";

const at = (file) => path.join(projectRoot, file);
/** These two judge the outcome of the others, and have no `findings`. */
const isCopied = ({ id }) => id !== "compatibility_unclassed_change" && id !== "version_bump_too_small";

function copiesOf(...bundles) {
  const copy = ({ id, file }) => [`${id}.rego`, fs.readFileSync(at(file), "utf8").replace(/^package .*/m, "$&_copy")];
  return workspace(Object.fromEntries(bundles.flatMap(builtInRules).filter(isCopied).map(copy)));
}

function expectTwins(findings) {
  const told = (isCopy) =>
    findings
      .filter((finding) => isCopied(finding) && finding.id.endsWith("_copy") === isCopy)
      .map(({ id, level, message, help, subject, location, fix }) => [
        id.replace(/_copy$/, ""),
        message,
        level,
        help,
        subject,
        location,
        fix,
      ])
      .sort();
  expect(told(false).length).toBeGreaterThan(1);
  expect(told(true)).toEqual(told(false));
}

test("each built-in rule, copied under a new id, finds what the original finds", async () => {
  const policies = [copiesOf("core", "gate", "advice")];
  const options = { registry: at("examples/shop-breaking"), baseline: at("examples/shop"), ruleSets: RULE_SETS };
  expectTwins((await validate({ ...options, policies })).findings);

  const { registry } = await loadRegistry(await openLocation(at("examples/live/model")));
  const house = await openHouseRules({ policies }, {});
  expectTwins((await checkFile(registry, at("examples/live/samples.json"), { house })).findings);
}, 120_000);
