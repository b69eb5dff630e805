import desk

scope = desk.scope()
desk.start_loan_issue_span(scope.tracer(), "issue")  # refused
desk.start_loan_issue_span(scope.tracer(), "issue", loan_id=None)  # refused
desk.start_loan_issue_span(scope.tracer(), "issue", loan_id="L-1", loan_mood="calm")  # refused
desk.start_loan_issue_span(scope.tracer(), "issue", loan_id="L-1").set(loan_days="long")  # refused
desk.create_loan_issued(scope.meter()).add(1)  # refused
desk.create_reminder_sent(scope.meter()).add(0.5)  # refused
desk.observe_loan_open(scope.meter(), lambda observer: observer.observe(1))  # refused
desk.emit_loan_returned(scope.logger())  # refused
desk.resource_attributes()  # refused
