name: ADD UNNORMALIZED
operation: hfp_add_unnormalized
rule: >-
  As ADD NORMALIZED, but the sum is not shifted left, so its guard digit is lost.
computes: sum
cc: {0: zero, 1: less than zero, 2: greater than zero}
signals: [exponent-overflow, significance]
restricted: [constrained, without-f]
instructions:
  AUR: {opcode: 3E, format: RR, facility: base, operands: [R1 inout fpr h32, R2 in fpr h32]}
  AU:  {opcode: 7E, format: RX-a, facility: base, operands: [R1 inout fpr h32, S2 in mem h32]}
  AWR: {opcode: 2E, format: RR, facility: base, operands: [R1 inout fpr h64, R2 in fpr h64]}
  AW:  {opcode: 6E, format: RX-a, facility: base, operands: [R1 inout fpr h64, S2 in mem h64]}
examples:
  - {insn: AUR, in: [0x43082100, 0x41123456], out: [0x43083334], cc: 2}
