const words = (text: string): string[] => text.trim().split(/\s+/);

function withOperandCounts(groups: Readonly<Record<number, string>>): ReadonlyMap<string, number> {
  return new Map(Object.entries(groups).flatMap(([count, names]) => words(names).map((name) => [name, Number(count)])));
}

/** Compiled into the module, and undefined only for an operand that they cannot take. */
export const COMPILED_BUILTINS = withOperandCounts({
  1: `abs all any array.flatten array.reverse base64.decode base64.encode base64.is_valid base64url.decode
    base64url.encode bits.negate ceil count floor intersection json.is_valid json.marshal json.unmarshal lower max min
    object.keys object.union_n product regex.is_valid round sort strings.reverse sum to_number trim_space union upper`,
  2: `array.concat bits.and bits.lsh bits.or bits.rsh bits.xor concat contains div endswith format_int graph.reachable
    indexof json.filter json.remove minus mul net.cidr_contains net.cidr_intersects numbers.range object.filter
    object.remove object.union plus re_match regex.match rem set_diff split startswith strings.replace_n trim trim_left
    trim_prefix trim_right trim_suffix and or`,
  3: "array.slice glob.match object.get regex.find_all_string_submatch_n replace substring",
});

/** Left by the module to builtins/. */
export const HOST_BUILTINS = withOperandCounts({
  0: "time.now_ns",
  1: `base64url.encode_no_pad crypto.md5 crypto.sha1 crypto.sha256 glob.quote_meta hex.decode hex.encode
    json.verify_schema semver.is_valid time.clock time.date time.format time.parse_duration_ns time.parse_rfc3339_ns
    time.weekday trace units.parse units.parse_bytes urlquery.decode urlquery.decode_object urlquery.encode
    urlquery.encode_object uuid.parse uuid.rfc4122 yaml.is_valid yaml.marshal yaml.unmarshal`,
  2: `graph.reachable_paths indexof_n json.marshal_with_options json.match_schema json.patch object.subset rand.intn
    regex.globs_match regex.split semver.compare sprintf strings.any_prefix_match strings.any_suffix_match strings.count
    time.diff time.parse_ns`,
  3: "numbers.range_step regex.find_n regex.replace",
  4: "regex.template_match time.add_date",
});

/** Compiled into the module, and never an error. */
const NEVER_FAILING = withOperandCounts({
  1: "is_array is_boolean is_null is_number is_object is_set is_string type_name walk",
  2: "eq equal gt gte lt lte neq",
  3: "internal.member_3",
});

export const canFail = (name: string): boolean => COMPILED_BUILTINS.has(name) || HOST_BUILTINS.has(name);

export function operandCountOf(name: string): number | undefined {
  return COMPILED_BUILTINS.get(name) ?? HOST_BUILTINS.get(name) ?? NEVER_FAILING.get(name);
}

export const BUILTIN_NAMES: ReadonlySet<string> = new Set([
  ...COMPILED_BUILTINS.keys(),
  ...HOST_BUILTINS.keys(),
  ...NEVER_FAILING.keys(),
  "print",
]);

/** OPA's ways to reach the network or the environment. */
export const IMPURE_BUILTINS: ReadonlySet<string> = new Set(["http.send", "net.lookup_ip_addr", "opa.runtime"]);
