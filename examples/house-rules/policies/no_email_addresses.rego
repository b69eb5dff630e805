# METADATA
# title: Only an attribute that is marked as personal carries an email address.
# description: >-
#   The pipeline redacts the attributes that the registry annotates with `personal: true`. An address in any other
#   attribute is stored as it is.
# custom:
#   format_version: 1
#   level: violation
package semgate.advice.no_email_addresses

findings contains {
	"message": sprintf("The attribute `%s` carries an email address.", [attribute.name]),
	"help": "Leave the address out, or annotate the attribute with `personal: true`.",
} if {
	attribute := input.sample.attribute
	is_string(attribute.value)
	regex.match(`[\w.+-]+@[\w-]+\.[a-z]{2,}`, attribute.value)
	not data.definitions.attribute[attribute.name].annotations.personal
}
