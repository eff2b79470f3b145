name: CONVERT FROM FIXED (DFP)
operation: ieee_from_integer
rule: >-
  The signed integer is rounded to the format, with a quantum of one preferred.
family: dfp
computes: copy
restricted: [constrained, without-f]
instructions:
  CDFTR: {opcode: B951, format: RRF-e, facility: fp-ext, also: dfp,
          operands: [R1 out fpr d64, M3 in field dfp-rounding, R2 in gr s32, M4 in field inexact-control]}
  CXFTR: {opcode: B959, format: RRF-e, facility: fp-ext, also: dfp,
          operands: [R1 out fpr d128, M3 in field dfp-rounding, R2 in gr s32, M4 in field inexact-control]}
  CDGTR: {opcode: B3F1, format: RRF-e, facility: dfp, written: CDGTRA, signals: [inexact, quantum],
          operands: [R1 out fpr d64, M3 in field new-dfp-rounding, R2 in gr s64, M4 in field new-inexact-control]}
  CXGTR: {opcode: B3F9, format: RRF-e, facility: dfp, written: CXGTRA,
          operands: [R1 out fpr d128, M3 in field new-dfp-rounding, R2 in gr s64, M4 in field new-inexact-control]}
examples:
  - {insn: CDGTR, in: [0, -10, 0], out: [0xA238000000000010]}
