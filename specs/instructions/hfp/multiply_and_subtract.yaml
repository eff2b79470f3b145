name: MULTIPLY AND SUBTRACT (HFP)
operation: hfp_multiply_and_subtract
rule: >-
  As MULTIPLY AND ADD, with the sign of the first operand inverted.
computes: product-minus
signals: [exponent-overflow, exponent-underflow]
restricted: [constrained, without-f]
instructions:
  MSER: {opcode: B32F, format: RRD, facility: hfp-madd, operands: [R1 inout fpr h32, R3 in fpr h32, R2 in fpr h32]}
  MSE:  {opcode: ED2F, format: RXF, facility: hfp-madd, operands: [R1 inout fpr h32, R3 in fpr h32, S2 in mem h32]}
  MSDR: {opcode: B33F, format: RRD, facility: hfp-madd, operands: [R1 inout fpr h64, R3 in fpr h64, R2 in fpr h64]}
  MSD:  {opcode: ED3F, format: RXF, facility: hfp-madd, operands: [R1 inout fpr h64, R3 in fpr h64, S2 in mem h64]}
examples:
  - {insn: MSER, in: [0x41100000, 0x41200000, 0x41300000], out: [0x41500000]}
