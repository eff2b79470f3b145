name: MULTIPLY AND ADD (HFP)
operation: hfp_multiply_and_add
rule: >-
  The first operand is added to the product of the other two. The exact sum is normalized and truncated, and a
  zero one is a true zero.
computes: product-plus
signals: [exponent-overflow, exponent-underflow]
restricted: [constrained, without-f]
instructions:
  MAER: {opcode: B32E, format: RRD, facility: hfp-madd, operands: [R1 inout fpr h32, R3 in fpr h32, R2 in fpr h32]}
  MAE:  {opcode: ED2E, format: RXF, facility: hfp-madd, operands: [R1 inout fpr h32, R3 in fpr h32, S2 in mem h32]}
  MADR: {opcode: B33E, format: RRD, facility: hfp-madd, operands: [R1 inout fpr h64, R3 in fpr h64, R2 in fpr h64]}
  MAD:  {opcode: ED3E, format: RXF, facility: hfp-madd, operands: [R1 inout fpr h64, R3 in fpr h64, S2 in mem h64]}
examples:
  - {insn: MAER, in: [0x41100000, 0x41200000, 0x41300000], out: [0x41700000]}
