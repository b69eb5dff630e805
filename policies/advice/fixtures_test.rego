# A small registry with the indexes that preprocessors/advice.jq makes of it, for the tests of every rule.
package semgate.advice.fixtures_test

levels := {
	"shop.cart.id": {"requirement_level": "required"},
	"shop.cart.total": {"requirement_level": "recommended"},
	"shop.cart.gift": {"requirement_level": "conditionally_required"},
	"shop.cart.label": {"requirement_level": "opt_in"},
}

renamed(to) := {"reason": "renamed", "renamed_to": to, "note": "Renamed."}

named(table) := {name: object.union(fields, {"name": name}) | some name, fields in table}

attributes := named({
	"shop.cart.id": {"type": "string", "stability": "stable"},
	"shop.cart.total": {"type": "double", "stability": "development"},
	"shop.cart.gift": {"type": "boolean[]"},
	"shop.cart.label": {"type": "template[string]"},
	"shop.method": {"type": "enum", "members": named({
		"card": {"value": "card"},
		"seven": {"value": 7},
		"plastic": {"value": "plastic", "deprecated": renamed("card")},
	})},
	"shop.basket": {"type": "any", "stability": "development", "deprecated": renamed("shop.cart.id")},
	"shop.target": {"type": "string", "deprecated": {"reason": "obsoleted", "note": "Split into `a` and `b`. "}},
	"total": {"type": "double", "deprecated": renamed("bank.total")},
	"error.type": {"type": "enum", "members": named({"other": {"value": "_OTHER"}})},
})

pay := {
	"span_kind": "client",
	"attributes": object.union(levels, {"error.type": {"requirement_level": "conditionally_required"}}),
	"span_name": {"templates": [{
		"pattern": "pay {shop.method}",
		"attributes": ["shop.method"],
		"parts": [{"value": "pay "}, {"attribute": "shop.method"}],
	}]},
}

definitions := {
	"attribute": attributes,
	"metric": named({"shop.order.duration": {"instrument": "histogram", "unit": "s", "attributes": levels}}),
	"event": named({"shop.order.placed": {"stability": "alpha", "attributes": levels}}),
	"span": named({"shop.pay": pay}),
	"entity": {"cart": {"attributes": levels}, "store": {"attributes": {"shop.id": {"requirement_level": "required"}}}},
	"attribute_group": {"shop.common": {"attributes": {"shop.method": {"requirement_level": "required"}}}},
}

component := {
	"resource": {"attributes": {"shop.cart.id": {"requirement_level": "required", "value": "c-1"}}},
	"scopes": {"till": {"attributes": {}, "signals": [{"kind": "metric", "name": "shop.order.duration"}]}},
}

wire(entity) := {"from": "start", "to": "end", "entity": entity}

associations := {
	"metric": {"shop.order.duration": [{"entity": "cart", "within": []}]},
	"event": {"shop.order.placed": [
		{"choice": ["cart", "store"], "circuit": [wire("cart"), wire("store")], "within": []},
		{"entity": "cart", "within": [[wire("cart")]]},
		{"entity": "store", "within": [[wire("store")]]},
	]},
}

names := {
	"attributes_set": {name: true | some name, _ in attributes; name != "shop.cart.label"},
	"deprecated_attributes_set": {"shop.basket": true},
	"templates_set": {"shop.cart.label": true},
	"namespaces_to_check_set": {"shop": true, "shop.cart": true},
}

duration := {"kind": "metric", "name": "shop.order.duration", "by": "name"}

attribute(name, type) := {"sample": {"attribute": {"name": name, "type": type, "value": null}}, "match": {}}

value(name, sent) := object.union(attribute(name, "string"), {"sample": {"attribute": {"value": sent}}})

on_metric(piece) := object.union(piece, {"match": duration})

metric(instrument, unit) := on_metric({"sample": {"metric": {"name": duration.name, "instrument": instrument, "unit": unit}}})

unknown_metric(name) := {"sample": {"metric": {"name": name}}, "match": {"kind": "metric"}}

metric_on(resource) := object.union(metric("histogram", "s"), {"resource": {"attributes": resource}})

point(carried) := on_metric({"sample": {"data_point": {"type": "number_data_point", "attributes": carried}}})

event_on(resource) := {
	"sample": {"log": {"event_name": "shop.order.placed", "attributes": {}}},
	"match": {"kind": "event", "name": "shop.order.placed", "by": "name"},
	"resource": {"attributes": resource},
}

span(by, fields) := {
	"sample": {"span": object.union({"kind": "client", "status": {"code": "unset"}, "attributes": {}}, fields)},
	"match": {"kind": "span", "name": "shop.pay", "by": by},
}

resource(carried) := {"sample": {"resource": {"attributes": carried}}, "match": {}}

# What a rule says: each message, with its help after it.
said(rule, piece) := said_with(rule, piece, {}, {})

said_as_weaver(rule, piece) := said_with(rule, piece, {"as_weaver": true, "classic": true}, {})

said_of_component(rule, piece) := said_with(rule, piece, {}, {"self": component})

said_with(rule, piece, options, components) := sort(texts) if {
	by_rule := data.semgate.advice.main.by_rule with input as piece
		with data.rules as [rule]
		with data.options as options
		with data.definitions as object.union(definitions, {"component": components})
		with data.templates as ["shop.cart.label"]
		with data.associations as associations
		with data.names as names
		with data.not_imported as {"metric": {"http.duration": "otel"}, "event": {}}
	texts := [trim_space(concat(" ", [each.message, object.get(each, "help", "")])) | some each in by_rule[rule]]
}
