name: CONVERT TO LOGICAL (DFP)
operation: ieee_to_integer
rule: >-
  As CONVERT TO FIXED, to an unsigned integer. A negative number that rounds to zero is in range.
family: dfp
computes: integer
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: special case}
signals: [invalid, inexact]
restricted: [constrained, without-f]
instructions:
  CLFDTR: {opcode: B943, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out gr u32, M3 in field dfp-rounding, R2 in fpr d64, M4 in field inexact-control]}
  CLFXTR: {opcode: B94B, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out gr u32, M3 in field dfp-rounding, R2 in fpr d128, M4 in field inexact-control]}
  CLGDTR: {opcode: B942, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out gr u64, M3 in field dfp-rounding, R2 in fpr d64, M4 in field inexact-control]}
  CLGXTR: {opcode: B94A, format: RRF-e, facility: fp-ext, also: dfp,
           operands: [R1 out gr u64, M3 in field dfp-rounding, R2 in fpr d128, M4 in field inexact-control]}
examples:
  - {insn: CLGDTR, in: [9, 0xA234000000000005, 0], out: [0], cc: 1}
