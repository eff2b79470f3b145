name: ADD NORMALIZED
operation: hfp_add
rule: >-
  The operand with the smaller characteristic is shifted right, and keeps one guard digit. The sum is normalized
  and truncated. A zero sum, or an underflow, gives a true zero unless its program-mask bit is one.
computes: sum
cc: {0: zero, 1: less than zero, 2: greater than zero}
signals: [exponent-overflow, exponent-underflow, significance]
restricted: [constrained, without-f]
instructions:
  AER: {opcode: 3A, format: RR, facility: base, operands: [R1 inout fpr h32, R2 in fpr h32]}
  AE:  {opcode: 7A, format: RX-a, facility: base, operands: [R1 inout fpr h32, S2 in mem h32]}
  ADR: {opcode: 2A, format: RR, facility: base, operands: [R1 inout fpr h64, R2 in fpr h64]}
  AD:  {opcode: 6A, format: RX-a, facility: base, operands: [R1 inout fpr h64, S2 in mem h64]}
  AXR: {opcode: 36, format: RR, facility: base, operands: [R1 inout fpr h128, R2 in fpr h128]}
examples:
  - {insn: AER, in: [0x43082100, 0x41123456], out: [0x42833345], cc: 2}
