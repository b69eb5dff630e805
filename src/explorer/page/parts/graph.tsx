import { shortened } from "../../../findings/wording.js";
import type { Link } from "../../site/model.js";

export type GraphNode = {
  readonly id: string;
  readonly title: string;
  readonly detail: string;
  readonly link: string;
  readonly isMain?: boolean;
};

const [WIDTH, HEIGHT, COLUMN, ROW, MARGIN] = [224, 50, 330, 62, 3];

type GraphProps = { label: string; columns: readonly (readonly GraphNode[])[]; edges: readonly Link<string>[] };

/** Boxes in columns, and an arrow with its count from each to what it uses. */
export function Graph({ label, columns, edges }: GraphProps) {
  const rows = Math.max(...columns.map(({ length }) => length));
  const placed = columns.flatMap((nodes, column) =>
    nodes.map((node, row) => ({
      ...node,
      x: MARGIN + column * COLUMN,
      y: MARGIN + (row + (rows - nodes.length) / 2) * ROW,
    })),
  );
  // An arrow that skips a column passes below the boxes.
  const arrows = edges.flatMap(({ from, to, count }) => {
    const [start, end] = [from, to].map((id) => placed.find((node) => node.id === id));
    if (!start || !end) return [];
    const [x1, y1, x2, y2] = [start.x + WIDTH, start.y + HEIGHT / 2, end.x - 2, end.y + HEIGHT / 2];
    const skips = end.x - start.x > COLUMN;
    const [bend, below] = [(COLUMN - WIDTH) / 2, rows * ROW + 14];
    const curve = (xa: number, ya: number, xb: number, yb: number) =>
      `C${xa + bend} ${ya} ${xb - bend} ${yb} ${xb} ${yb}`;
    const path = skips
      ? `M${x1} ${y1}${curve(x1, y1, x1 + 2 * bend, below)}H${x2 - 2 * bend}${curve(x2 - 2 * bend, below, x2, y2)}`
      : `M${x1} ${y1}${curve(x1, y1, x2, y2)}`;
    // The count stands at the end where arrows do not meet.
    const fansIn = edges.filter((edge) => edge.to === to).length > 1;
    const [x, y] = skips ? [(x1 + x2) / 2, below] : fansIn ? [x1 + 14, y1] : [x2 - 20, y2];
    return [{ key: `${from} ${to}`, path, count, x, y: y - 7, skips }];
  });
  const width = (columns.length - 1) * COLUMN + WIDTH + 2 * MARGIN;
  const height = rows * ROW + (arrows.some(({ skips }) => skips) ? 20 : HEIGHT - ROW + 2 * MARGIN);
  return (
    <div class="graph">
      <svg viewBox={`0 0 ${width} ${height}`} style={{ maxWidth: `${width}px`, minWidth: `${width * 0.72}px` }}>
        <title>{label}</title>
        <marker id="tip" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
          <path d="M0 0 8 4 0 8Z" />
        </marker>
        {arrows.map(({ key, path, count, x, y }) => (
          <g key={key} class="arrow">
            <path d={path} marker-end="url(#tip)" />
            <text x={x} y={y}>
              {count}
            </text>
          </g>
        ))}
        {placed.map(({ id, title, detail, link, isMain, x, y }) => (
          <a key={id} href={link} class={isMain ? "main" : undefined}>
            <title>{title}</title>
            <rect x={x} y={y} width={WIDTH} height={HEIGHT} rx="9" />
            <text x={x + 14} y={y + 21} class="name">
              {shortened(title, 25)}
            </text>
            <text x={x + 14} y={y + 39}>
              {shortened(detail, 32)}
            </text>
          </a>
        ))}
      </svg>
    </div>
  );
}
