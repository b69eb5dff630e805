// Results as Markdown tables. A cell stays empty where nothing was measured.
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

export const seconds = (result) => (result ? `${result.seconds.toFixed(result.seconds < 0.2 ? 3 : 2)} s` : "");
export const memory = (result) => (result?.megabytes ? `${Math.round(result.megabytes)} MB` : "");

export function ratio(ours, theirs, target, quantity = "seconds") {
  const value = ours && theirs && ours[quantity] / theirs[quantity];
  if (!value) return "";
  const verdict = target === undefined ? "" : ` (${value <= target ? "target" : "**missed**"} ${target})`;
  return value.toFixed(value < 0.2 ? 3 : 2) + verdict;
}
