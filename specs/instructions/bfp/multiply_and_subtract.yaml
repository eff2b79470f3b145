name: MULTIPLY AND SUBTRACT (BFP)
operation: bfp_multiply_and_subtract
rule: >-
  The first operand is subtracted from the product of the other two, and only the difference is rounded. A NaN
  keeps its sign.
family: bfp
computes: product-minus
signals: [invalid, overflow, tiny, underflow, inexact]
restricted: [constrained, without-f]
instructions:
  MSEBR: {opcode: B30F, format: RRD, facility: base, operands: [R1 inout fpr b32, R3 in fpr b32, R2 in fpr b32]}
  MSEB:  {opcode: ED0F, format: RXF, facility: base, operands: [R1 inout fpr b32, R3 in fpr b32, S2 in mem b32]}
  MSDBR: {opcode: B31F, format: RRD, facility: base, operands: [R1 inout fpr b64, R3 in fpr b64, R2 in fpr b64]}
  MSDB:  {opcode: ED1F, format: RXF, facility: base, operands: [R1 inout fpr b64, R3 in fpr b64, S2 in mem b64]}
examples:
  - {insn: MSEBR, in: [0x3F800000, 0x40000000, 0x40400000], out: [0x40A00000]}
