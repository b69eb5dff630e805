# Where the compiled form of a built-in is wrong, the function `own_<name>` takes its place. Like a built-in, each is
# undefined for operands that it cannot take, which is then reported as an error.
package semgate_runtime

own_concat(separator, texts) := concat(separator, sort(texts)) if {
	is_set(texts)
} else := concat(separator, texts)

# This one is the host's, which sorts keys.
own_json_marshal(value) := json.marshal_with_options(value, {})

# The compiled `replace` never ends when it looks for the empty string.
own_replace(text, old, new) := replace(text, old, new) if {
	old != ""
} else := concat(new, array.concat(array.concat([""], split(text, "")), [""])) if {
	old == ""
}

# Nor does this one.
own_strings_replace_n(pairs, text) := strings.replace_n(pairs, text) if not "" in object.keys(pairs)

own_indexof(text, part) := -1 if {
	text == ""
	part == ""
} else := indexof(text, part)

own_object_union_n(objects) := object.union_n(objects) if {
	objects != []
} else := {} if {
	objects == []
}

# The compiled `format_int` aborts on more than 31 bits.
own_format_int(number, base) := format_int(number, base) if {
	abs(number) < 2147483647
} else := sprintf({2: "%b", 8: "%o", 10: "%d", 16: "%x"}[base], [whole_part(number)])

whole_part(number) := floor(number) if {
	number > 0
} else := ceil(number)

own_to_number(value) := to_number(value) if {
	not is_string(value)
} else := to_number(value) if {
	regex.match(`^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$`, value)
}

# The compiled decoders pass over what is not Base64, and fail on the empty string.
own_base64_is_valid(text) if {
	is_string(text)
	regex.match(`^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$`, text)
} else := false

own_base64_decode(text) := "" if {
	text == ""
} else := base64.decode(text) if {
	own_base64_is_valid(text)
}

own_base64url_decode(text) := "" if {
	text == ""
} else := base64url.decode(text) if {
	regex.match(`^([\w-]{4})*([\w-]{2}(==)?|[\w-]{3}=?)?$`, text)
}

# The compiled parser takes numbers such as `1.`. It stops after the first value, so a mark shows that it read all.
own_json_unmarshal(text) := value if {
	marked := concat("", ["[", text, `,"semgate_end"]`])
	regex.match(`^("([^"\\]|\\.)*"|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?[\s,\]}]|true|false|null|[\s,:[\]{}])*$`, marked)
	[value, "semgate_end"] = json.unmarshal(marked)
}

# The compiled `json.is_valid` damages the module's memory when the text is `true` or `false`.
own_json_is_valid(text) if {
	_ = own_json_unmarshal(text)
} else := false

# The compiled RE2 knows a named group only as `(?P<name>...)`.
respelt(pattern) := replace(pattern, "(?<", "(?P<")

own_regex_match(pattern, text) := matches if {
	matches := regex.match(pattern, text)
} else := regex.match(respelt(pattern), text)

own_re_match(pattern, text) := own_regex_match(pattern, text)

own_regex_is_valid(pattern) if {
	regex.is_valid(pattern)
} else if {
	regex.is_valid(respelt(pattern))
} else := false

own_regex_find_all_string_submatch_n(pattern, text, limit) := matches if {
	matches := regex.find_all_string_submatch_n(pattern, text, within_31_bits(limit))
} else := regex.find_all_string_submatch_n(respelt(pattern), text, within_31_bits(limit))

within_31_bits(limit) := -1 if {
	abs(limit) > 2147483647
} else := limit

# The compiled `glob.match` takes some characters for those of a regular expression, and misses line breaks.
own_glob_match(pattern, delimiters, text) := matches if {
	not regex.match(`[()$[\]\\]`, pattern)
	not contains(text, "\n")
	matches := glob.match(pattern, delimiters, text)
} else := regex.match(glob_as_regex(pattern, inside_segment(delimiters)), text)

# What `?` matches.
inside_segment(delimiters) := "." if {
	delimiters == null
} else := "[^.]" if {
	delimiters == []
} else := concat("", ["[^", concat("", [quoted(delimiter) | some delimiter in delimiters]), "]"]) if {
	is_array(delimiters)
	every delimiter in delimiters {
		count(split(delimiter, "")) == 1
	}
}

glob_as_regex(pattern, one) := concat("", ["(?s)^", concat("", parts), "$"]) if {
	tokens := pieces(`(?s)\*\*|\\.|\[(?:\\.|[^\\\]])+\]|.`, pattern)
	not "[" in tokens
	not `\` in tokens
	parts := [glob_token(token, one, array.slice(tokens, 0, index)) | some index, token in tokens]
}

glob_token(token, one, before) := fixed if {
	fixed := {"**": ".*", "*": concat("", [one, "*"]), "?": one, "{": "(?:"}[token]
} else := {",": "|", "}": ")"}[token] if {
	count([1 | before[_] == "{"]) > count([1 | before[_] == "}"])
} else := concat("", ["[^", class_members(substring(token, 2, count(token) - 3)), "]"]) if {
	startswith(token, "[!")
} else := concat("", ["[", class_members(substring(token, 1, count(token) - 2)), "]"]) if {
	startswith(token, "[")
} else := quoted(unescaped(token))

class_members(text) := concat("", [class_member(piece) | some piece in pieces(`(?s)\\.|.`, text)])

class_member(piece) := piece if {
	piece == "-"
} else := quoted(unescaped(piece))

pieces(pattern, text) := [match[0] | some match in regex.find_all_string_submatch_n(pattern, text, -1)]

unescaped(piece) := substring(piece, count(piece) - 1, 1)

quoted(character) := concat("", [`\`, character]) if {
	regex.match(`^[[:punct:]]$`, character)
} else := character
