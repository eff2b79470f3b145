name: MULTIPLY AND ADD (BFP)
operation: bfp_multiply_and_add
rule: >-
  The first operand is added to the product of the other two, and only the sum is rounded. NaNs count in the order
  third, second, first, signaling ones before quiet. Zero times infinity gives the default NaN whatever the first
  operand is.
family: bfp
computes: product-plus
signals: [invalid, overflow, tiny, underflow, inexact]
restricted: [constrained, without-f]
instructions:
  MAEBR: {opcode: B30E, format: RRD, facility: base, operands: [R1 inout fpr b32, R3 in fpr b32, R2 in fpr b32]}
  MAEB:  {opcode: ED0E, format: RXF, facility: base, operands: [R1 inout fpr b32, R3 in fpr b32, S2 in mem b32]}
  MADBR: {opcode: B31E, format: RRD, facility: base, operands: [R1 inout fpr b64, R3 in fpr b64, R2 in fpr b64]}
  MADB:  {opcode: ED1E, format: RXF, facility: base, operands: [R1 inout fpr b64, R3 in fpr b64, S2 in mem b64]}
examples:
  - {insn: MAEBR, in: [0xBF800000, 0x3F800001, 0x3F7FFFFE], out: [0xA8800000]}
