name: CONVERT FROM FIXED (BFP)
operation: ieee_from_integer
rule: >-
  The signed integer is rounded to the format.
family: bfp
computes: copy
restricted: [constrained, without-f]
instructions:
  CEFBR: {opcode: B394, format: RRF-e, facility: base, written: CEFBRA, signals: [inexact],
          operands: [R1 out fpr b32, M3 in field new-bfp-rounding, R2 in gr s32, M4 in field new-inexact-control]}
  CDFBR: {opcode: B395, format: RRF-e, facility: base, written: CDFBRA,
          operands: [R1 out fpr b64, M3 in field new-bfp-rounding, R2 in gr s32, M4 in field new-inexact-control]}
  CXFBR: {opcode: B396, format: RRF-e, facility: base, written: CXFBRA,
          operands: [R1 out fpr b128, M3 in field new-bfp-rounding, R2 in gr s32, M4 in field new-inexact-control]}
  CEGBR: {opcode: B3A4, format: RRF-e, facility: zarch, written: CEGBRA, signals: [inexact],
          operands: [R1 out fpr b32, M3 in field new-bfp-rounding, R2 in gr s64, M4 in field new-inexact-control]}
  CDGBR: {opcode: B3A5, format: RRF-e, facility: zarch, written: CDGBRA, signals: [inexact],
          operands: [R1 out fpr b64, M3 in field new-bfp-rounding, R2 in gr s64, M4 in field new-inexact-control]}
  CXGBR: {opcode: B3A6, format: RRF-e, facility: zarch, written: CXGBRA,
          operands: [R1 out fpr b128, M3 in field new-bfp-rounding, R2 in gr s64, M4 in field new-inexact-control]}
examples:
  - {insn: CEFBR, in: [0, -3, 0], out: [0xC0400000]}
  - {insn: CEFBR, in: [3, 0x1000001, 0], out: [0x4B800001]}
