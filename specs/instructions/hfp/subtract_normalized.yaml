name: SUBTRACT NORMALIZED
operation: hfp_subtract
rule: >-
  As ADD NORMALIZED, with the sign of the second operand inverted.
computes: difference
cc: {0: zero, 1: less than zero, 2: greater than zero}
signals: [exponent-overflow, exponent-underflow, significance]
restricted: [constrained, without-f]
instructions:
  SER: {opcode: 3B, format: RR, facility: base, operands: [R1 inout fpr h32, R2 in fpr h32]}
  SE:  {opcode: 7B, format: RX-a, facility: base, operands: [R1 inout fpr h32, S2 in mem h32]}
  SDR: {opcode: 2B, format: RR, facility: base, operands: [R1 inout fpr h64, R2 in fpr h64]}
  SD:  {opcode: 6B, format: RX-a, facility: base, operands: [R1 inout fpr h64, S2 in mem h64]}
  SXR: {opcode: 37, format: RR, facility: base, operands: [R1 inout fpr h128, R2 in fpr h128]}
examples:
  - {insn: SER, in: [0x41100000, 0x3B100001], out: [0x40FFFFFF], cc: 2}
  - {insn: SER, given: {psw: 0x0001010180000000}, in: [0xC5123456, 0xC5123456], out: [0x45000000], then: {pic: 0x0E}}
