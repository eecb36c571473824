// A condition that is half typed gets no finding.

function missingOperand(a, b, use) {
  if (a || a && b +) // want unread
    use();
}
