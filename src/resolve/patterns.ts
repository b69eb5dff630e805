import picomatch from "picomatch";

export const isPattern = (text: string): boolean => /[*?[{\\]/.test(text);

/** Whether a name fits `pattern`, in which `*` stands for any text, dots included. */
export function matcherOf(pattern: string): (name: string) => boolean {
  if (!isPattern(pattern)) return (name) => name === pattern;
  const expression = picomatch.makeRe(pattern, { dot: true, bash: true, noextglob: true, nonegate: true });
  return (name) => expression.test(name);
}
