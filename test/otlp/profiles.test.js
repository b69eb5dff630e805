import { expect, test } from "vitest";
import { samplesFromOtlpJson } from "../../src/otlp/decode-json.ts";
import { PROFILES } from "../../src/otlp/descriptors.ts";
import { PROTOCOLS } from "../../src/otlp/destination.ts";
import { scopeOf } from "../../src/otlp/sample.ts";
import { semgate, workspace } from "../support/workspace.js";
import { collectingReceiver, exportWith } from "./senders.js";

const dictionary = {
  stringTable: ["", "shop.id", "service.name", "till", "shop.unknown"],
  attributeTable: [
    {},
    { keyStrindex: 1, value: { stringValueStrindex: 3 } },
    { keyStrindex: 4, value: { intValue: 7 } },
  ],
};

function profiles(attributeIndices, tables = dictionary) {
  const resource = { attributes: [{ keyStrindex: 2, value: { stringValueStrindex: 3 } }] };
  const scope = { name: "profiler", droppedAttributesCount: 2 };
  const scoped = {
    scope,
    schemaUrl: "https://shop.test/1.0.0",
    profiles: [{ originalPayloadFormat: "jfr", attributeIndices }],
  };
  return { resourceProfiles: [{ resource, scopeProfiles: [scoped] }], dictionary: tables };
}

test.each(PROTOCOLS)("a profile sent over %s has its attributes written out, and its scope", async (PROTOCOL) => {
  const { url, samples } = await collectingReceiver();
  await exportWith({ ENDPOINT: url, PROTOCOL }, { signal: PROFILES, request: profiles([0, 1, 2]) });
  const attributes = [
    { name: "shop.id", value: "till", type: "string" },
    { name: "shop.unknown", value: 7, type: "int" },
  ];
  expect(samples).toEqual([
    { resource: { attributes: [{ name: "service.name", value: "till", type: "string" }] } },
    { profile: { original_payload_format: "jfr", attributes } },
  ]);
  expect(scopeOf(samples[1])).toMatchObject({ schema_url: "https://shop.test/1.0.0", dropped_attributes_count: 2 });
});

test("profiles have the paths that OTLP gives them", () => {
  expect([PROFILES.httpPath, PROFILES.grpcPath]).toEqual([
    "/v1development/profiles",
    "/opentelemetry.proto.collector.profiles.v1development.ProfilesService/Export",
  ]);
});

const wide = { ...dictionary, attributeTable: [{}, { value: { arrayValue: { values: Array(2000).fill({}) } } }] };

test.each([
  ["entry 3 of dictionary.attributeTable, which has 3", profiles([3])],
  ["entry -1 of dictionary.attributeTable", profiles([-1])],
  ["entry 2 of dictionary.stringTable", profiles([], {})],
  ["more than 1,000,000 parts", profiles(Array(600).fill(1), wide)],
])("a request is refused for: %s", (message, request) => expect(() => samplesFromOtlpJson(request)).toThrow(message));

test("a profile's attributes get advice, from OTLP and as a sample", async () => {
  const cwd = workspace({
    "model/shop.yaml":
      "file_format: definition/2\nattributes:\n  - { key: shop.id, type: int, brief: The order., stability: stable }\n",
  });
  const sample = { profile: { original_payload_format: "pprof", attributes: [{ name: "shop.id", value: true }] } };
  const stdin = [profiles([1, 2]), sample].map((each) => JSON.stringify(each)).join("\n");
  const { exit, stdout } = await semgate(
    "registry live-check -r model --input-source stdin --format json --no-stream",
    { cwd, stdin },
  );
  const advice = JSON.parse(stdout)
    .samples.flatMap(({ profile }) => profile?.attributes ?? [])
    .map(
      ({
        live_check_result: {
          all_advice: [first],
        },
      }) => [first.id, first.signal_type, first.signal_name],
    );
  expect(exit).toBe(1);
  expect(advice).toEqual(["type_mismatch", "missing_attribute", "type_mismatch"].map((id) => [id, "profile", null]));
});
