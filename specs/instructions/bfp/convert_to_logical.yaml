name: CONVERT TO LOGICAL (BFP)
operation: ieee_to_integer
rule: >-
  As CONVERT TO FIXED, to an unsigned integer. A negative number that rounds to zero is in range.
family: bfp
computes: integer
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: special case}
signals: [invalid, inexact]
restricted: [constrained, without-f]
instructions:
  CLFEBR: {opcode: B39C, format: RRF-e, facility: fp-ext,
           operands: [R1 out gr u32, M3 in field bfp-rounding, R2 in fpr b32, M4 in field inexact-control]}
  CLFDBR: {opcode: B39D, format: RRF-e, facility: fp-ext,
           operands: [R1 out gr u32, M3 in field bfp-rounding, R2 in fpr b64, M4 in field inexact-control]}
  CLFXBR: {opcode: B39E, format: RRF-e, facility: fp-ext,
           operands: [R1 out gr u32, M3 in field bfp-rounding, R2 in fpr b128, M4 in field inexact-control]}
  CLGEBR: {opcode: B3AC, format: RRF-e, facility: fp-ext,
           operands: [R1 out gr u64, M3 in field bfp-rounding, R2 in fpr b32, M4 in field inexact-control]}
  CLGDBR: {opcode: B3AD, format: RRF-e, facility: fp-ext,
           operands: [R1 out gr u64, M3 in field bfp-rounding, R2 in fpr b64, M4 in field inexact-control]}
  CLGXBR: {opcode: B3AE, format: RRF-e, facility: fp-ext,
           operands: [R1 out gr u64, M3 in field bfp-rounding, R2 in fpr b128, M4 in field inexact-control]}
examples:
  - {insn: CLFEBR, in: [5, 0xBF000000, 0], out: [0], cc: 1}
  - {insn: CLFEBR, in: [5, 0xBF800000, 4], out: [0], cc: 3, then: {fpc: 0x00800000}}
