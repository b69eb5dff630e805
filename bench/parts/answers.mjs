// How soon a process that keeps running answers an edit.
import path from "node:path";
import { startEditor } from "../editor.mjs";
import { EDITS } from "../edits.mjs";
import { interleave } from "../measure.mjs";
import { heading, memory, ratio, row, seconds } from "../table.mjs";
import { startWatch } from "../watch.mjs";
import { GATE } from "../work.mjs";

export async function watch(session) {
  const name = "`validate --watch`, from an edit of 1.44.0 to the verdict";
  if (!session.only.test(name)) return;
  const { scratch: cwd, cache } = session;
  const watcher = await startWatch(session.semgate(GATE.line), { cwd, cache });
  const contenders = { theirs: session.peer(GATE.peer), ours: () => watcher.answer(path.join(cwd, GATE.edited)) };
  const { theirs, ours } = await interleave(contenders, session.rounds).finally(watcher.stop);
  heading("Work", "Weaver", "Answer", "Ratio");
  row(name, seconds(theirs), seconds(ours), ratio(ours, theirs, 0.05));
}

async function withEditor(session, use) {
  const { scratch: cwd, cache } = session;
  const server = await startEditor(session.semgate("lsp --baseline v1.43.0/model"), { cwd, cache });
  await use(server, ({ file }) => path.join(cwd, "v1.44.0/model", file)).finally(server.stop);
}

export async function editor(session) {
  const edits = session.chosen(EDITS);
  if (edits.length === 0) return;
  await withEditor(session, async (server, fileOf) => {
    const answers = edits.map((it) => [it.name, () => server.answer(fileOf(it), it)]);
    const contenders = { theirs: session.peer(GATE.peer), ...Object.fromEntries(answers) };
    const { theirs, ...ours } = await interleave(contenders, session.rounds);
    heading("`lsp`, from an edit of 1.44.0 to its findings", "Weaver", "Answer", "Ratio");
    for (const [name, it] of Object.entries(ours)) row(name, seconds(theirs), seconds(it), ratio(it, theirs, 0.025));
  });
}

export function editorMemory(session) {
  return withEditor(session, async (server, fileOf) => {
    heading("Edits", "Memory of `lsp`");
    for (let count = 1; count <= 1000; count++) {
      const edit = EDITS[count % EDITS.length];
      await server.edit(fileOf(edit), edit);
      if (count % 250 === 0) row(count, memory({ megabytes: server.megabytes() }));
    }
  });
}
