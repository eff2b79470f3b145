name: SUBTRACT UNNORMALIZED
operation: hfp_subtract_unnormalized
rule: >-
  As ADD UNNORMALIZED, with the sign of the second operand inverted.
computes: difference
cc: {0: zero, 1: less than zero, 2: greater than zero}
signals: [exponent-overflow, significance]
restricted: [constrained, without-f]
instructions:
  SUR: {opcode: 3F, format: RR, facility: base, operands: [R1 inout fpr h32, R2 in fpr h32]}
  SU:  {opcode: 7F, format: RX-a, facility: base, operands: [R1 inout fpr h32, S2 in mem h32]}
  SWR: {opcode: 2F, format: RR, facility: base, operands: [R1 inout fpr h64, R2 in fpr h64]}
  SW:  {opcode: 6F, format: RX-a, facility: base, operands: [R1 inout fpr h64, S2 in mem h64]}
examples:
  - {insn: SUR, in: [0x41100000, 0x40FFFFFF], out: [0], cc: 0}
