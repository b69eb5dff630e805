# A span that failed and does not say how.
package semgate.advice.failure

import data.semgate.advice.lib

is_unexplained if {
	input.sample.span.status.code == "error"
	not lib.carries(lib.carried, "error.type")
	data.definitions.attribute["error.type"]
}

level := lib.signal.attributes["error.type"].requirement_level

help := "Set it to the exception's type, or to the status code that made the operation fail."
