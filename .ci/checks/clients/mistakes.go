package mistakes

import "example.com/generated/desk"

func _(issued desk.LoanIssuedMetric, open desk.LoanOpenObserver, span *desk.Span[desk.LoanIssueSpanOption]) {
	desk.StartLoanIssueSpan(nil, nil, "issue")                   // refused
	desk.StartLoanIssueSpan(nil, nil, "issue", desk.LoanDays(1)) // refused
	span.Set(desk.ReaderAge(9))                                  // refused
	span.Set(desk.LoanDays("long"))                              // refused
	issued.Add(nil, 1)                                           // refused
	open.Observe(1)                                              // refused
	desk.EmitLoanReturned(nil, nil)                              // refused
	desk.ResourceAttributes()                                    // refused
}
