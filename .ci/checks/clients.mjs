// Compiles the typed clients for Python, Go and Java, sees mistakes refused, and live-checks what a program sends.
// `node .ci/checks/clients.mjs [--full] [language...]`; with --full it also compiles them for semconv 1.44.0.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { assertDeskTelemetry, DESK, LIVE_CHECK } from "../../test/targets/desk.js";
import { HOSTILE_FILES } from "../../test/targets/hostile.js";
import { filesIn, root, run, semgate, work, write } from "./clients/workbench.mjs";

const PYTHON_PACKAGES = ["mypy==2.5.0", "opentelemetry-sdk==1.46.2", "opentelemetry-exporter-otlp-proto-http==1.46.1"];
const GO_SDK = ["sdk/log@v1.48.0", "sdk/metric@v1.48.0"];
const GO_EXPORTERS = [
  "otlptrace/otlptracehttp@v1.48.0",
  "otlpmetric/otlpmetrichttp@v1.48.0",
  "otlplog/otlploghttp@v0.24.0",
];
const JAVA_VERSION = "1.55.0";
// As extensions, the jars are fetched without the hundreds that a Maven plugin needs.
const JAVA_JARS = `<project><modelVersion>4.0.0</modelVersion>
<groupId>example</groupId><artifactId>generated</artifactId><version>1</version><build><extensions>
${["exporter-otlp", "exporter-sender-jdk"].map((name) => `<extension><groupId>io.opentelemetry</groupId><artifactId>opentelemetry-${name}</artifactId><version>${JAVA_VERSION}</version></extension>`).join("")}
</extensions></build></project>`;

const full = process.argv.includes("--full");
const chosen = process.argv.slice(2).filter((word) => word !== "--full");
const tools = path.join(os.homedir(), ".cache", "semgate-checks");

for (const [name, text] of Object.entries(HOSTILE_FILES)) write(`hostile/${name}`, text);
for (const [name, content] of Object.entries(DESK)) write(`model/${name}`, JSON.stringify(content));
const HOSTILE_PERSONAL = 'personal_attributes=[types, types.t0, types.t3, types.t7, enum.text, "class"]';
const CLIENTS = {
  desk: ["-r", "model", "-D", "personal_data=hash"],
  hostile: ["-r", "hostile", "-D", "personal_data=hash", "-D", HOSTILE_PERSONAL, "-D", `incubating=${full}`],
  ...(full && {
    dropped: ["-r", "model", "-D", "personal_data=drop"],
    semconv: ["-r", path.join(root, "../shared/corpus/semconv/v1.44.0")],
  }),
};

function copy(name, to) {
  write(to, fs.readFileSync(path.join(root, ".ci/checks/clients", name), "utf8"));
}

/** The tool must report each line that is marked `refused`, and nothing else. */
async function assertRefused(file, check) {
  const output = await check.then(
    () => "",
    (error) => error.message,
  );
  const lines = fs.readFileSync(path.join(work, file), "utf8").split("\n");
  const marked = lines.flatMap((line, index) =>
    line.endsWith(" refused") ? `${path.basename(file)}:${index + 1}` : [],
  );
  assert.deepEqual(new Set(output.match(/\w+\.(?:py|go|java):\d+/g)), new Set(marked), output);
}

/** Each compiles the clients in its folder, and gives the command that runs its program. */
const LANGUAGES = {
  async python(folder) {
    const environment = path.join(tools, "python");
    const python = path.join(environment, "bin/python");
    if (!fs.existsSync(python)) await run(folder, "python3", "-m", "venv", "--without-pip", environment);
    await run(folder, "python3", "-m", "pip", "--python", python, "install", "-q", "--no-compile", ...PYTHON_PACKAGES);
    for (const name of ["program.py", "mistakes.py"]) copy(name, `${folder}/${name}`);
    const mypy = [
      "-m",
      "mypy",
      "--strict",
      "--cache-dir",
      path.join(tools, "mypy"),
      "mistakes.py",
      ...Object.keys(CLIENTS),
    ];
    await assertRefused(`${folder}/mistakes.py`, run(folder, python, ...mypy));
    const modules = filesIn(folder, ".py").filter((file) => /incubating|__init__/.test(file));
    await run(
      folder,
      python,
      "-W",
      "error",
      "-c",
      `import ${modules.map((file) => file.slice(0, -3).replace("/", "."))}`,
    );
    return [python, `${folder}/program.py`];
  },
  async go(folder) {
    copy("program.go", `${folder}/program.go`);
    copy(full ? "exporters_otlp.go" : "exporters_json.go", `${folder}/exporters.go`);
    copy("mistakes.go", `${folder}/mistakes/mistakes.go`);
    await run(folder, "go", "mod", "init", "example.com/generated");
    const modules = [...GO_SDK, ...(full ? GO_EXPORTERS.map((name) => `exporters/otlp/${name}`) : [])];
    await run(folder, "go", "get", ...modules.map((name) => `go.opentelemetry.io/otel/${name}`));
    const clients = Object.keys(CLIENTS).map((name) => `./${name}/...`);
    // Most of the time goes into optimising the SDK.
    const build = ["build", "-gcflags=all=-N -l -e -dwarf=false", "-ldflags=-s -w"];
    await run(folder, "go", ...build, "-o", "program", ".");
    await run(folder, "go", ...(full ? ["vet"] : build), ...clients);
    assert.equal(await run(folder, "gofmt", "-l", "."), "", "gofmt would change these files");
    await assertRefused(`${folder}/mistakes/mistakes.go`, run(folder, "go", ...build, "./mistakes"));
    return [`./${folder}/program`];
  },
  async java(folder) {
    write(`${folder}/pom.xml`, JAVA_JARS);
    const library = path.join(tools, "java");
    await run(folder, "mvn", "-q", "-B", `-Dmaven.repo.local=${library}`, "validate");
    const jars = filesIn(library, `-${JAVA_VERSION}.jar`).filter((jar) => !jar.includes("okhttp"));
    const classes = [
      "-cp",
      [...jars.map((jar) => path.join(library, jar)), path.join(work, folder, "classes")].join(path.delimiter),
    ];
    const javac = (...rest) =>
      run(folder, "javac", "-J-XX:TieredStopAtLevel=1", "-encoding", "ascii", ...classes, "-d", "classes", ...rest);
    write(`${folder}/sources`, filesIn(folder, ".java").join("\n"));
    await javac(
      "--release",
      "8",
      "-Xlint:all,-classfile,-options,-path",
      "-Xdoclint:all,-missing",
      "-Werror",
      "@sources",
    );
    for (const name of ["Program.java", "Mistakes.java"]) copy(name, `${folder}/${name}`);
    await javac("Program.java");
    await assertRefused(`${folder}/Mistakes.java`, javac("Mistakes.java"));
    return ["java", "-ea", "-XX:TieredStopAtLevel=1", ...classes, "Program"];
  },
};

async function check(language) {
  for (const [name, flags] of Object.entries(CLIENTS)) {
    await semgate(
      "registry",
      "generate",
      ...flags,
      `${language}-client`,
      `${language}/${name}`,
      "-D",
      `package=${name}`,
    );
  }
  const program = await LANGUAGES[language](language);
  assertDeskTelemetry(JSON.parse(await semgate(...LIVE_CHECK, ...program)));
  console.log(
    `${language}: compiles for ${Object.keys(CLIENTS).join(", ")}, refuses mistakes, and passes a live check`,
  );
}

await Promise.all((chosen.length > 0 ? chosen : Object.keys(LANGUAGES)).map(check));
