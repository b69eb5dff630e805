// A generated registry. At scale 1 it has about as many files, attributes and signals as OpenTelemetry's.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { stringify } from "yaml";
import { commit } from "./inputs.mjs";

const NAMESPACES = 80;
const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const prose = (subject, sentences) =>
  range(sentences, (n) => `Sentence ${n} says how ${subject} is to be read, and when it is set.`).join(" ");

function attribute(namespace, n) {
  const id = `${namespace}.part${n % 3}.field${n}`;
  const common = {
    id,
    stability: n < 4 ? "stable" : "development",
    brief: prose(id, 1),
    note: n % 2 ? prose(id, 5) : undefined,
  };
  if (n % 6 === 5) {
    return {
      ...common,
      type: {
        members: range(8, (m) => ({ id: `m${m}`, value: `m${m}`, stability: "development", brief: prose(id, 1) })),
      },
    };
  }
  return n % 3 ? { ...common, type: "string", examples: ["a", "b"] } : { ...common, type: "int", examples: [n] };
}

function namespaceFiles(index, isNext) {
  const namespace = `area${index}`;
  const attributes = range(isNext && index % 10 === 0 ? 13 : 12, (n) => attribute(namespace, n));
  const refs = (from, count) => attributes.slice(from, from + count).map(({ id }) => ({ ref: id }));
  const common = { id: `attributes.${namespace}`, type: "attribute_group", brief: "Shared.", attributes: refs(0, 2) };
  const signal = (type, name) => ({
    id: `${type}.${name}`,
    type,
    stability: "development",
    brief: prose(name, 1),
    note: prose(name, 2),
  });
  const metric = (n) => {
    const name = `${namespace}.count${n}`;
    return {
      ...signal("metric", name),
      metric_name: name,
      instrument: "counter",
      unit: "1",
      extends: common.id,
      attributes: refs(2 + n, 2),
    };
  };
  const others = [
    { ...signal("span", `${namespace}.client`), span_kind: "client", extends: common.id, attributes: refs(2, 10) },
    { ...signal("event", `${namespace}.done`), name: `${namespace}.done`, attributes: refs(4, 3) },
    {
      ...signal("entity", `${namespace}.unit`),
      name: `${namespace}.unit`,
      attributes: refs(0, 1).map((ref) => ({ ...ref, role: "identifying" })),
    },
  ];
  return {
    [`${namespace}/registry.yaml`]: [
      { id: `registry.${namespace}`, type: "attribute_group", brief: "Attributes.", attributes },
    ],
    [`${namespace}/metrics.yaml`]: [common, ...range(7, metric)],
    [`${namespace}/signals.yaml`]: others,
  };
}

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** A registry that takes every metric from the first release in `repository`. */
function writeDependent(folder, repository) {
  const dependency = {
    schema_url: "https://example.com/bench/1.0.0",
    registry_path: `${pathToFileURL(repository)}@v1.0.0[model]`,
  };
  const manifest = { schema_url: "https://example.com/dependent/1.0.0", dependencies: [dependency] };
  write(path.join(folder, "manifest.yaml"), stringify(manifest));
  write(path.join(folder, "imports.yaml"), stringify({ file_format: "definition/2", imports: { metrics: ["area*"] } }));
}

/**
 * Writes `previous`, `model` (the release after it), `releases.git` with a tag for each of the two, `dependent`, and
 * `docs` with a snippet for each namespace.
 */
export function writeSynthetic(folder, scale) {
  const repository = path.join(folder, "releases.git");
  for (const [release, version] of [
    ["previous", "1.0.0"],
    ["model", "1.1.0"],
  ]) {
    write(path.join(folder, release, "manifest.yaml"), `schema_url: https://example.com/bench/${version}\n`);
    for (const files of range(NAMESPACES * scale, (index) => namespaceFiles(index, release === "model"))) {
      for (const [name, groups] of Object.entries(files))
        write(path.join(folder, release, name), stringify({ groups }, { aliasDuplicateObjects: false }));
    }
    fs.cpSync(path.join(folder, release), path.join(repository, "model"), { recursive: true });
    commit(repository, `v${version}`);
  }
  writeDependent(path.join(folder, "dependent"), repository);
  for (const index of range(NAMESPACES * scale, (n) => n)) {
    write(
      path.join(folder, "docs", `area${index}.md`),
      `# Area\n\n<!-- semconv span.area${index}.client -->\n<!-- endsemconv -->\n`,
    );
  }
}

/** The attributes of the nth span that a program instrumented with this registry would send. */
export const syntheticAttributes = (scale) => (n) =>
  Object.fromEntries(
    range(10, (field) => [attribute(`area${n % (NAMESPACES * scale)}`, field).id, field % 3 ? `m${n % 9}` : n]),
  );
