import { WEAVER_DEFAULT_REGISTRY } from "../../config/weaver-config.js";
import { type DocumentV1, documentV1 } from "../../document/v1.js";
import { type DocumentV2, documentV2 } from "../../document/v2.js";
import type { Finding } from "../../findings/finding.js";
import { printable } from "../../findings/printable.js";
import { coreFindings } from "../../gate/core.js";
import { type LoadOptions, loadRegistry } from "../../resolve/load-registry.js";
import { allDependencies } from "../../resolve/versions.js";
import type { Checkout } from "../../source/checkout.js";
import { openLocation } from "../../source/open-location.js";
import type { Settings } from "../settings.js";
import { notifier, printAside } from "../terminal.js";
import { type Diagnostic, fromFinding } from "./diagnostic.js";
import type { WeaverFlags } from "./flags.js";
import type { Loaded } from "./loaded.js";
import { type PolicyRun, startPolicies } from "./policies.js";

/** Leaves a command whose errors are already among the diagnostics. */
export class Stopped extends Error {}

const isViolation = ({ level }: Finding): boolean => level === "violation";

/** One run of a Weaver command. Flags win over `.weaver.toml`, which wins over Weaver's defaults. */
export class Session {
  readonly v2: boolean;
  /** The registry as `-r` or the configuration names it. */
  readonly location: string;
  #policies?: Promise<PolicyRun | undefined>;

  constructor(
    private readonly flags: WeaverFlags,
    readonly settings: Settings,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.v2 = flags.v2 ?? settings.weaver.registry?.v2 ?? false;
    this.location = flags.registry ?? settings.weaver.registry?.path ?? WEAVER_DEFAULT_REGISTRY;
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  /** Violations become errors and improvements warnings. Information is a notice, printed at once. */
  report(findings: readonly Finding[]): void {
    for (const finding of findings) {
      if (finding.level === "information") notifier(this.flags)(finding.message);
      else this.diagnostics.push(fromFinding(finding, this.flags.future ?? false));
    }
  }

  stopOnErrors(): void {
    if (this.hasErrors) throw new Stopped();
  }

  /** Loads the registry and runs the core rules. Leaves the command only if the registry cannot be resolved. */
  async load(options: LoadOptions = {}): Promise<Loaded> {
    const checkout = await openLocation(this.location, this.settings.source);
    // The compiler works on another core while the registry loads.
    if (this.flags.policy) {
      const { beginLoading } = await import("../../policy/load-policies.js");
      await beginLoading((onCompiling) => this.#startPolicies(checkout, onCompiling));
    }
    const explain = this.flags["explain-resolution"] ? (step: string) => printAside(printable(step)) : undefined;
    const loaded = await this.#load(checkout, { explain, ...options }, true);
    if (loaded.v2 && !this.v2) this.report([packageWithoutV2(checkout)]);
    return loaded;
  }

  /** A baseline cannot be mended, so only what keeps it from resolving is reported, unless it is `checked`. */
  async loadBaseline(location: string, { checked = false } = {}): Promise<Loaded> {
    return this.#load(await openLocation(location, this.settings.source), { isBaseline: true }, checked);
  }

  /** Runs the policies of `-p`, of the configuration and of the registry's own folder. */
  async applyPolicies(loaded: Loaded, baseline?: Loaded): Promise<void> {
    const run = await this.#startPolicies(loaded.registry.checkout);
    for (const diagnostic of (await run?.(loaded, baseline)) ?? []) this.diagnostics.push(diagnostic);
  }

  #startPolicies(checkout: Checkout, onCompiling?: () => void): Promise<PolicyRun | undefined> {
    this.#policies ??= startPolicies(this.flags, this.settings, checkout, onCompiling);
    return this.#policies;
  }

  async #load(checkout: Checkout, options: LoadOptions, checked: boolean): Promise<Loaded> {
    const { flags, settings } = this;
    const { findings, registry, draft } = await loadRegistry(checkout, {
      ...settings.source,
      followSymlinks: flags["follow-symlinks"] ?? settings.weaver.registry?.follow_symlinks,
      includeUnreferenced: flags["include-unreferenced"] ?? settings.weaver.registry?.include_unreferenced,
      requireDependencyUrls: true,
      ...options,
    });
    this.report(checked ? findings : findings.filter(isViolation));
    const readable = registry ?? draft;
    if (checked && readable) {
      this.report(await coreFindings(readable, { asWeaver: true }));
      // A dependency's warnings are its owners' business.
      for (const dependency of allDependencies(readable.dependencies))
        this.report((await coreFindings(dependency, { asWeaver: true })).filter(isViolation));
    }
    if (!registry) throw new Stopped();
    const v2 = this.v2 || registry.published !== undefined;
    let document: DocumentV1 | DocumentV2 | undefined;
    return { registry, v2, document: () => (document ??= v2 ? documentV2(registry) : documentV1(registry)) };
  }
}

function packageWithoutV2({ location }: Checkout): Finding {
  return {
    id: "package_needs_v2",
    level: "improvement",
    message: "A package has only the version 2 document, so that one is used.",
    help: "Pass --v2.",
    context: {},
    subject: { kind: "file", name: location },
  };
}
