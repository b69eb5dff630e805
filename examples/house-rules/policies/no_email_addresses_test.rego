package semgate.tests.no_email_addresses

import data.semgate.advice.no_email_addresses as rule
import data.semgate.lib.fixtures

said(name) := fixtures.said(findings) if {
	findings := rule.findings with input as {"sample": {"attribute": {"name": name, "value": "to a@example.com"}}}
		with data.definitions as {"attribute": {"shop.invoice.recipient": {"annotations": {"personal": true}}}}
}

test_an_address_is_reported if {
	said("shop.cart.id") == {[
		"The attribute `shop.cart.id` carries an email address.",
		"Leave the address out, or annotate the attribute with `personal: true`.",
	]}
}

test_a_personal_attribute_may_have_one if count(said("shop.invoice.recipient")) == 0
