name: CONVERT TO FIXED (BFP)
operation: ieee_to_integer
rule: >-
  The operand is rounded to an integer. One out of range gives the nearest limit, and a NaN the least; these are
  invalid and, if that does not trap, inexact too.
family: bfp
computes: integer
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: special case}
signals: [invalid, inexact]
restricted: [constrained, without-f]
instructions:
  CFEBR: {opcode: B398, format: RRF-e, facility: base, written: CFEBRA,
          operands: [R1 out gr s32, M3 in field bfp-rounding, R2 in fpr b32, M4 in field new-inexact-control]}
  CFDBR: {opcode: B399, format: RRF-e, facility: base, written: CFDBRA,
          operands: [R1 out gr s32, M3 in field bfp-rounding, R2 in fpr b64, M4 in field new-inexact-control]}
  CFXBR: {opcode: B39A, format: RRF-e, facility: base, written: CFXBRA,
          operands: [R1 out gr s32, M3 in field bfp-rounding, R2 in fpr b128, M4 in field new-inexact-control]}
  CGEBR: {opcode: B3A8, format: RRF-e, facility: zarch, written: CGEBRA,
          operands: [R1 out gr s64, M3 in field bfp-rounding, R2 in fpr b32, M4 in field new-inexact-control]}
  CGDBR: {opcode: B3A9, format: RRF-e, facility: zarch, written: CGDBRA,
          operands: [R1 out gr s64, M3 in field bfp-rounding, R2 in fpr b64, M4 in field new-inexact-control]}
  CGXBR: {opcode: B3AA, format: RRF-e, facility: zarch, written: CGXBRA,
          operands: [R1 out gr s64, M3 in field bfp-rounding, R2 in fpr b128, M4 in field new-inexact-control]}
examples:
  - {insn: CFEBR, in: [5, 0xBF000000, 0], out: [0], cc: 1}
  - {insn: CFEBR, in: [0, 0x4F000000, 0], out: [0x7FFFFFFF], cc: 3, then: {fpc: 0x00880000}}
