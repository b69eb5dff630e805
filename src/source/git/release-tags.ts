const RELEASE = /^[vV]?(\d+(?:\.\d+){1,2})(?:\+[\w.-]+)?$/;

/** The tags that are versions, such as `v1.4.0` or `1.4`, lowest first. A pre-release is not a release. */
export function releasesAmong(tags: readonly string[]): string[] {
  const version = (tag: string): string => RELEASE.exec(tag)?.[1] ?? "";
  const byVersion = new Intl.Collator("en", { numeric: true });
  return tags.filter(version).sort((a, b) => byVersion.compare(version(a), version(b)));
}

/** Whether a tag marks any published version, such as `v2`, `model/v1.4.0` or `v2.0.0-rc.1`. */
export const namesVersion = (tag: string): boolean => /\d\.\d|(?:^|[^a-z\d])v\d+$/i.test(tag);
