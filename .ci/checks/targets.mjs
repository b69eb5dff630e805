// Compiles what each built-in target writes, with the language's own tools and their warnings as errors.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { DESK } from "../../test/targets/desk.js";
import { HOSTILE_FILES } from "../../test/targets/hostile.js";
import { filesIn, root, run, semgate, work, write } from "./clients/workbench.mjs";

// As an extension, the jar is fetched without the hundreds that a Maven plugin needs.
const JAVA_API = `<project><modelVersion>4.0.0</modelVersion>
<groupId>example</groupId><artifactId>generated</artifactId><version>1</version>
<build><extensions><extension>
<groupId>io.opentelemetry</groupId><artifactId>opentelemetry-api</artifactId><version>1.44.1</version>
</extension></extensions></build></project>`;
const GO_API = "go.opentelemetry.io/otel/attribute@v1.38.0";
const HEADER = 'header="Copyright \\\\u the authors.\\n\\n+build ignore"';

for (const [name, text] of Object.entries(HOSTILE_FILES)) write(`models/hostile/${name}`, text);
write(
  "models/unstable/model.yaml",
  "groups: [{ id: event.a.b, type: event, name: a.b, stability: development, brief: Nothing is stable. }]",
);
for (const [name, content] of Object.entries(DESK)) write(`models/desk/${name}`, JSON.stringify(content));
const REGISTRIES = {
  semconv: path.join(root, "../shared/corpus/semconv/v1.44.0"),
  hostile: "models/hostile",
  unstable: "models/unstable",
};

async function typescript(folder) {
  fs.symlinkSync(path.join(root, "node_modules"), path.join(work, folder, "node_modules"));
  const strict = ["strict", "noUnusedLocals", "exactOptionalPropertyTypes", "verbatimModuleSyntax", "noEmit"];
  const compilerOptions = { ...Object.fromEntries(strict.map((key) => [key, true])), module: "nodenext", types: [] };
  write(`${folder}/package.json`, '{ "type": "module" }');
  write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  await run(folder, path.join(root, "node_modules/.bin/tsc"));
}

const COMPILERS = {
  typescript,
  async "typescript-client"(folder) {
    const personal = ["-D", "personal_data=drop", "-D", "personal_attributes=[branch.id, loan.id]"];
    await semgate("registry", "generate", "-r", "models/desk", "typescript-client", `${folder}/desk`, ...personal);
    await typescript(folder);
  },
  async python(folder) {
    const modules = filesIn(folder, ".py").map((file) => file.replace(/(\/__init__)?\.py$/, "").replaceAll("/", "."));
    const script = `import doctest, importlib, sys
for name in sys.argv[1:]: assert doctest.testmod(importlib.import_module(name)).attempted == 0, name`;
    await run(folder, "python3", "-W", "error", "-c", script, ...modules);
  },
  async go(folder) {
    await run(folder, "go", "mod", "init", "example.com/generated");
    await run(folder, "go", "get", GO_API);
    await run(folder, "go", "vet", "./...");
    assert.equal(await run(folder, "gofmt", "-l", "."), "", "gofmt would change these files");
  },
  async java(folder) {
    write(`${folder}/pom.xml`, JAVA_API);
    await run(folder, "mvn", "-q", "-B", "-Dmaven.repo.local=lib", "validate");
    const checks = ["-encoding", "ascii", "-Xlint:all,-classfile", "-Xdoclint:all,-missing", "-Werror"];
    const jar = filesIn(folder, ".jar").join(path.delimiter);
    await run(folder, "javac", ...checks, "-cp", jar, "-d", "classes", ...filesIn(folder, ".java"));
  },
  async rust(folder) {
    write(
      `${folder}/lib.rs`,
      Object.keys(REGISTRIES)
        .map((name) => `pub mod ${name};\n`)
        .join(""),
    );
    const crate = ["--edition", "2021", "--crate-type", "lib", "lib.rs"];
    await run(folder, "rustc", "-D", "warnings", "--emit", "metadata", ...crate);
    assert.match(await run(folder, "rustdoc", "--test", ...crate), /running 0 tests/);
  },
};

const chosen = process.argv.slice(2);
const waiting = Object.keys(COMPILERS).filter((target) => chosen.length === 0 || chosen.includes(target));

async function checkWaiting() {
  for (let target = waiting.pop(); target; target = waiting.pop()) {
    for (const [name, registry] of Object.entries(REGISTRIES)) {
      const generate = ["registry", "generate", "-r", registry, target, `${target}/${name}`];
      await semgate(...generate, "-D", `package=${name}`, "-D", HEADER);
    }
    await COMPILERS[target](target);
    console.log(`${target} compiles for ${Object.keys(REGISTRIES).join(", ")}`);
  }
}

await Promise.all([checkWaiting(), checkWaiting()]);
