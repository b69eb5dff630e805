// Whole commands on OpenTelemetry's registry, beside Weaver.
import path from "node:path";
import { edit, spans, writePullRequest, writeSamples } from "../inputs.mjs";
import { interleave } from "../measure.mjs";
import { requestsOf, sendAndStop } from "../otlp-client.mjs";
import { heading, memory, ratio, row, seconds } from "../table.mjs";
import { AGAINST_PEER } from "../work.mjs";

function runWarm(session, { line, edited, prose }) {
  const undo = edit(path.join(session.scratch, edited), prose);
  return session.measure(session.semgate(line)).finally(undo);
}

const peerLine = ({ peer, line }) => peer ?? line;

export async function peer(session) {
  const works = session.chosen(AGAINST_PEER);
  if (works.length === 0) return;
  const sample = spans(5000);
  writeSamples(path.join(session.scratch, "samples.json"), sample);
  writePullRequest(session.scratch);
  const requests = requestsOf(sample);
  heading("Work", "Weaver", "Cold", "Cold ratio", "Warm", "Warm ratio", "Memory", "Weaver's");
  // Rows that have one line of Weaver's as their yardstick share its runs.
  for (const yardstick of new Set(works.map(peerLine))) {
    const sharing = works.filter((work) => peerLine(work) === yardstick);
    const options = { during: sharing[0].receives ? () => sendAndStop(requests) : undefined };
    const contenders = { theirs: session.peer(yardstick, options) };
    for (const work of sharing) {
      contenders[`cold ${work.name}`] = () => session.cold(work.line, options);
      contenders[`warm ${work.name}`] = work.edited && (() => runWarm(session, work));
    }
    const { theirs, ...ours } = await interleave(contenders, session.rounds);
    for (const { name, ...targets } of sharing) {
      const times = ["cold", "warm"].flatMap((state) => {
        const result = ours[`${state} ${name}`];
        return [seconds(result), ratio(result, theirs, targets[state])];
      });
      row(name, seconds(theirs), ...times, memory(ours[`cold ${name}`]), memory(theirs));
    }
  }
}
