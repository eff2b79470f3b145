name: CONVERT FROM LOGICAL (DFP)
operation: ieee_from_integer
rule: >-
  As CONVERT FROM FIXED, from an unsigned integer.
family: dfp
computes: copy
restricted: [constrained, without-f]
instructions:
  CDLFTR: {opcode: B953, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out fpr d64, M3 in field dfp-rounding, R2 in gr u32, M4 in field inexact-control]}
  CXLFTR: {opcode: B95B, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out fpr d128, M3 in field dfp-rounding, R2 in gr u32, M4 in field inexact-control]}
  CDLGTR: {opcode: B952, format: RRF-e, facility: fp-ext, also: dfp, signals: [inexact, quantum],
           operands: [R1 out fpr d64, M3 in field dfp-rounding, R2 in gr u64, M4 in field inexact-control]}
  CXLGTR: {opcode: B95A, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out fpr d128, M3 in field dfp-rounding, R2 in gr u64, M4 in field inexact-control]}
examples:
  - {insn: CDLFTR, in: [0, 1000, 0], out: [0x2238000000000400]}
