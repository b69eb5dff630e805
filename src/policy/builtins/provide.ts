import type { Policy } from "../wasm/policy.js";
import { asArray, asText, type Builtins } from "./operands.js";
import { sprintf } from "./sprintf.js";

/** Loaded only when a module needs them, since some bring a library. The first pattern that matches a name has it. */
const GROUPS: readonly (readonly [RegExp, () => Promise<{ builtins: Builtins }>])[] = [
  [/^regex\.globs_match$/, () => import("./glob-overlap.js")],
  [/^regex\./, () => import("./regex.js")],
  [/^json\.\w+_schema$/, () => import("./json-schema.js")],
  [/^json\.patch$/, () => import("./json-patch.js")],
  [/^yaml\./, () => import("./yaml.js")],
  [/^(json|base64url|hex|urlquery|crypto)\./, () => import("./encoding.js")],
  [/^time\./, () => import("./time.js")],
  [/^(uuid|rand)\./, () => import("./random.js")],
  [/^(semver|units|numbers)\./, () => import("./quantities.js")],
  [/^(graph|object)\./, () => import("./collections.js")],
  [/^(strings\.|glob\.|indexof_n$|trace$)/, () => import("./strings.js")],
];

/** Gives a policy the host's built-ins that it needs. Resolves to the names of those that there are none for. */
export async function provideBuiltins(policy: Policy): Promise<string[]> {
  policy.builtins.set("sprintf", (format, values) => sprintf(asText(format), asArray(values)));
  for (const name of policy.needs) {
    const group = await GROUPS.find(([pattern]) => pattern.test(name))?.[1]();
    const builtin = group?.builtins[name];
    if (builtin) policy.builtins.set(name, builtin);
  }
  return policy.needs.filter((name) => !policy.builtins.has(name));
}
