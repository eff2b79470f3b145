name: CONVERT FROM LOGICAL (BFP)
operation: ieee_from_integer
rule: >-
  The unsigned integer is rounded to the format.
family: bfp
computes: copy
restricted: [constrained, without-f]
instructions:
  CELFBR: {opcode: B390, format: RRF-e, facility: fp-ext, signals: [inexact],
           operands: [R1 out fpr b32, M3 in field bfp-rounding, R2 in gr u32, M4 in field inexact-control]}
  CDLFBR: {opcode: B391, format: RRF-e, facility: fp-ext,
           operands: [R1 out fpr b64, M3 in field bfp-rounding, R2 in gr u32, M4 in field inexact-control]}
  CXLFBR: {opcode: B392, format: RRF-e, facility: fp-ext,
           operands: [R1 out fpr b128, M3 in field bfp-rounding, R2 in gr u32, M4 in field inexact-control]}
  CELGBR: {opcode: B3A0, format: RRF-e, facility: fp-ext, signals: [inexact],
           operands: [R1 out fpr b32, M3 in field bfp-rounding, R2 in gr u64, M4 in field inexact-control]}
  CDLGBR: {opcode: B3A1, format: RRF-e, facility: fp-ext, signals: [inexact],
           operands: [R1 out fpr b64, M3 in field bfp-rounding, R2 in gr u64, M4 in field inexact-control]}
  CXLGBR: {opcode: B3A2, format: RRF-e, facility: fp-ext,
           operands: [R1 out fpr b128, M3 in field bfp-rounding, R2 in gr u64, M4 in field inexact-control]}
examples:
  - {insn: CELFBR, in: [0, 0xFFFFFFFF, 0], out: [0x4F800000]}
