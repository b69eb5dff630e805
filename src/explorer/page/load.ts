// Fetching the parts of the data: as JSON from a server, and as scripts from an export, which may lie on a disk.
const { mode, version } = document.documentElement.dataset;

export const hasServer = mode === "server";

const arrived = new Map<string, string>();
Object.assign(window, { semgatePart: (name: string, json: string) => arrived.set(name, json) });

function loadScript(name: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = `data/${name}.js?${version}`;
    script.onload = script.onerror = () => {
      const json = arrived.get(name);
      arrived.delete(name);
      script.remove();
      if (json === undefined) reject(new Error(`The file data/${name}.js could not be loaded.`));
      else resolve(json);
    };
    document.head.append(script);
  });
}

export async function loadPart<Part>(name: string): Promise<Part> {
  if (!hasServer) return JSON.parse(await loadScript(name));
  const response = await fetch(`/data/${name}.json`);
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}
