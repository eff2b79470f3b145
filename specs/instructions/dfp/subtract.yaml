name: SUBTRACT (DFP)
operation: ieee_subtract
rule: >-
  As ADD, with the sign of the third operand inverted unless it is a NaN.
family: dfp
computes: difference
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
signals: [invalid, overflow, tiny, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  SDTR: {opcode: B3D3, format: RRF-a, facility: dfp, written: SDTRA,
         operands: [R1 out fpr d64, R2 in fpr d64, R3 in fpr d64, M4 in field new-dfp-rounding]}
  SXTR: {opcode: B3DB, format: RRF-a, facility: dfp, written: SXTRA,
         operands: [R1 out fpr d128, R2 in fpr d128, R3 in fpr d128, M4 in field new-dfp-rounding]}
examples:
  - {insn: SDTR, in: [0x2238000000000001, 0x2234000000000010, 11], out: [0xA234000000000000], cc: 0}
