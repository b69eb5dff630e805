import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { compareText } from "../../../json/value.js";
import type { Entry } from "../../site/model.js";
import { namespacesOf } from "../filtering.js";
import { go } from "../route.js";
import { Icon, number } from "./controls.js";

type Branch = { readonly path: string; readonly level: number; count: number; readonly children: Branch[] };

function grow(entries: readonly Entry[]): Branch[] {
  const top: Branch[] = [];
  const branches = new Map<string, Branch>();
  for (const entry of entries) {
    let siblings = top;
    for (const [depth, path] of namespacesOf(entry).entries()) {
      const branch = branches.get(path) ?? { path, level: depth + 1, count: 0, children: [] };
      if (branch.count++ === 0) siblings.push(branch);
      branches.set(path, branch);
      siblings = branch.children;
    }
  }
  for (const { name, namespace } of entries) {
    const namesake = namespace === undefined ? branches.get(name) : undefined;
    if (namesake) namesake.count++;
  }
  return top;
}

type TreeProps = { entries: readonly Entry[]; current?: string; linkFor: (namespace: string) => string };

/** One stop for Tab; the arrow keys move in it, and a letter jumps. */
export function Tree({ entries, current = "", linkFor }: TreeProps) {
  const top = useMemo(() => grow(entries), [entries]);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [focused, setFocused] = useState<string>();
  const tree = useRef<HTMLDivElement>(null);
  const isOpen = ({ path }: Branch): boolean => toggled.get(path) ?? `${current}.`.startsWith(`${path}.`);
  const toggle = (branch: Branch): void => setToggled(new Map(toggled).set(branch.path, !isOpen(branch)));
  const visible = (branches: readonly Branch[]): Branch[] =>
    [...branches]
      .sort((a, b) => compareText(a.path, b.path))
      .flatMap((branch) => [branch, ...(isOpen(branch) ? visible(branch.children) : [])]);
  const rows = visible(top);
  const stop = rows.find(({ path }) => path === focused) ?? rows.find(({ path }) => path === current) ?? rows[0];

  useLayoutEffect(() => {
    setToggled(new Map([...toggled].filter(([path]) => !`${current}.`.startsWith(`${path}.`))));
    const [row, pane] = [tree.current?.querySelector<HTMLElement>("[aria-selected=true]"), tree.current];
    const offset = row && pane ? row.offsetTop - pane.scrollTop : 0;
    if (pane && (offset < 0 || offset > pane.clientHeight - 30)) pane.scrollTop += offset - pane.clientHeight / 3;
  }, [current]);

  const onKeyDown = (event: KeyboardEvent, branch: Branch, place: number): void => {
    const move = (to: number) => (tree.current?.children[to] as HTMLElement | undefined)?.focus();
    const canOpen = branch.children.length > 0;
    const actions: Record<string, () => void> = {
      ArrowDown: () => move(place + 1),
      ArrowUp: () => move(place - 1),
      Home: () => move(0),
      End: () => move(rows.length - 1),
      ArrowRight: () => canOpen && (isOpen(branch) ? move(place + 1) : toggle(branch)),
      ArrowLeft: () =>
        canOpen && isOpen(branch) ? toggle(branch) : move(rows.findIndex(({ children }) => children.includes(branch))),
      Enter: () => go(linkFor(branch.path)),
    };
    const starts = ({ path }: Branch) => path.split(".").at(-1)?.startsWith(event.key);
    const jump = () => move(rows.indexOf(rows.slice(place + 1).find(starts) ?? rows.find(starts) ?? branch));
    const action = actions[event.key] ?? (/^\w$/.test(event.key) ? jump : undefined);
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };

  return (
    <div class="tree" role="tree" aria-label="Namespaces" ref={tree}>
      {rows.map((branch, place) => (
        <div
          key={branch.path}
          role="treeitem"
          aria-label={branch.path}
          aria-level={branch.level}
          aria-selected={branch.path === current}
          aria-expanded={branch.children.length > 0 ? isOpen(branch) : undefined}
          tabIndex={branch === stop ? 0 : -1}
          style={{ paddingLeft: `${(branch.level - 1) * 0.85}rem` }}
          onFocus={() => setFocused(branch.path)}
          onKeyDown={(event) => onKeyDown(event, branch, place)}
          onClick={({ target }) =>
            branch.children.length > 0 && (target as Element).closest(".twist")
              ? toggle(branch)
              : go(linkFor(branch.path))
          }
        >
          <span class="twist">{branch.children.length > 0 && <Icon name="chevron" />}</span>
          <span class="name">{branch.path.split(".").at(-1)}</span>
          <span class="count">{number(branch.count)}</span>
        </div>
      ))}
    </div>
  );
}
