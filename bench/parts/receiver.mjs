// How many spans a second a receiver that is already listening takes in and judges.
import { spans } from "../inputs.mjs";
import { interleave } from "../measure.mjs";
import { requestsOf, sendAndStop } from "../otlp-client.mjs";
import { heading, memory, ratio, row } from "../table.mjs";
import { SUSTAINED } from "../work.mjs";

// Each program gets what keeps it busy for some seconds.
const SPANS = { ours: 50_000, theirs: 2500 };

/** Gives the seconds for one span. The time runs until the process has ended, so a span that is only queued counts. */
function perSpan(count, contenderOf) {
  const requests = requestsOf(spans(count));
  let firstSent;
  const during = async () => {
    firstSent = await sendAndStop(requests);
  };
  const run = contenderOf({ during });
  return run && (async () => ({ ...(await run()), seconds: (performance.now() - firstSent) / 1000 / count }));
}

const rate = (result) => (result ? Math.round(1 / result.seconds).toLocaleString("en") : "");

export async function receiver(session) {
  const works = session.chosen(SUSTAINED);
  if (works.length > 0) heading("Receiver", "Spans a second", "Weaver's", "Ratio of time", "Memory");
  for (const { name, line, isWeavers } of works) {
    const contenders = {
      theirs: isWeavers && perSpan(SPANS.theirs, (options) => session.peer(line, options)),
      ours: perSpan(SPANS.ours, (options) => () => session.cold(line, options)),
    };
    const { theirs, ours } = await interleave(contenders, session.rounds);
    row(name, rate(ours), rate(theirs), ratio(ours, theirs), memory(ours));
  }
}
