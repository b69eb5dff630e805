import desk.*;

final class Mistakes {
  static void all(LoanIssuedMetric issued, LoanIssueSpan span) {
    LoanIssueSpan.builder(); // refused
    LoanIssueSpan.builder(1); // refused
    span.setReaderAge(9); // refused
    span.setLoanDays("long"); // refused
    issued.add(1); // refused
    issued.add(1, LoanIssuedMetric.attributes()); // refused
    issued.add(1, LoanSizeMetric.attributes()); // refused
    LoanReturnedEvent.builder(); // refused
    ComponentResource.builder(); // refused
  }
}
