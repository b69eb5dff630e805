import type { Rule } from "../verdict/rules.js";
import { fenced } from "./markdown-text.js";

/** A rule's rationale and examples, in Markdown. */
export function ruleHelp({ description, avoid, prefer }: Rule): string {
  const examples = [
    avoid && `**Avoid**\n\n${fenced(avoid, "yaml")}`,
    prefer && `**Prefer**\n\n${fenced(prefer, "yaml")}`,
  ];
  return [description.trim(), ...examples].filter(Boolean).join("\n\n");
}
