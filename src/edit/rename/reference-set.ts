import type { Origin } from "../../definition/model.js";
import { type NamedGroup, namesOf } from "../../document/normalized-names.js";
import type { Registry } from "../../resolve/model.js";

export type User = { readonly kind: string; readonly name: string };

export type Replacement = { readonly origin: Origin; readonly value: string };

/** Places that name a definition, and can only move together. */
export type References = {
  readonly places: readonly Replacement[];
  /** The definitions that change when these move. */
  readonly users: readonly User[];
  /** Why they stay, whatever the gate would say. */
  readonly pinned?: string;
};

export const signalsOf = (registry: Registry): NamedGroup[] =>
  Object.values(namesOf(registry).groups).flatMap((named) => Object.values(named));

export const componentAsUser = ({ component }: Registry): User[] =>
  component ? [{ kind: "component", name: component.name }] : [];

export const writtenComponent = ({ files }: Registry) => files.find(({ component }) => component)?.component;

export function pinOf(users: readonly NamedGroup[], name: string): string | undefined {
  if (users.length > 0 && users.every(({ group }) => group.deprecated)) return `\`${users[0]?.name}\` is deprecated.`;
  const naming = users.find(({ group }) => group.anyOf?.flat(2).includes(name));
  return naming && `\`${naming.name}\` also names it in a constraint.`;
}
