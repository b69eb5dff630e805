import type { Finding } from "../findings/finding.js";

/** What waivers and accepted findings know a finding by. It has no line, so it survives moved definitions. */
export type Identity = Pick<Finding, "id" | "subject" | "context" | "change" | "formerly">;

/** The finding as it is reported today, and then as earlier releases reported it. */
export function withFormerIdentities<F extends Identity>(finding: F): F[] {
  const former = (finding.formerly ?? []).map((earlier) => ({
    ...finding,
    id: earlier.id ?? finding.id,
    subject: earlier.subject ?? finding.subject,
    context: earlier.context ?? finding.context,
  }));
  return [finding, ...former];
}
