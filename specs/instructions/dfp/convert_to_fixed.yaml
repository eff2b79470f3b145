name: CONVERT TO FIXED (DFP)
operation: ieee_to_integer
rule: >-
  The operand is rounded to an integer. One out of range gives the nearest limit, and a NaN the least; these are
  invalid and, if that does not trap, inexact too.
family: dfp
computes: integer
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: special case}
signals: [invalid, inexact]
restricted: [constrained, without-f]
instructions:
  CFDTR: {opcode: B941, format: RRF-e, facility: fp-ext, also: dfp,
          operands: [R1 out gr s32, M3 in field dfp-rounding, R2 in fpr d64, M4 in field inexact-control]}
  CFXTR: {opcode: B949, format: RRF-e, facility: fp-ext, also: dfp,
          operands: [R1 out gr s32, M3 in field dfp-rounding, R2 in fpr d128, M4 in field inexact-control]}
  CGDTR: {opcode: B3E1, format: RRF-e, facility: dfp, written: CGDTRA,
          operands: [R1 out gr s64, M3 in field dfp-rounding, R2 in fpr d64, M4 in field new-inexact-control]}
  CGXTR: {opcode: B3E9, format: RRF-e, facility: dfp, written: CGXTRA,
          operands: [R1 out gr s64, M3 in field dfp-rounding, R2 in fpr d128, M4 in field new-inexact-control]}
examples:
  - {insn: CGDTR, in: [14, 0xA234000000000021, 0], out: [-3], cc: 1}
