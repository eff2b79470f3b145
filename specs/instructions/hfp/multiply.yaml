name: MULTIPLY (HFP)
operation: hfp_multiply
rule: >-
  The exact product is normalized and truncated. A zero operand gives a true zero.
computes: product
signals: [exponent-overflow, exponent-underflow]
restricted: [constrained, without-f]
instructions:
  MEER: {opcode: B337, format: RRE, facility: base, operands: [R1 inout fpr h32, R2 in fpr h32]}
  MEE:  {opcode: ED37, format: RXE, facility: base, operands: [R1 inout fpr h32, S2 in mem h32]}
  MDR:  {opcode: 2C, format: RR, facility: base, operands: [R1 inout fpr h64, R2 in fpr h64]}
  MD:   {opcode: 6C, format: RX-a, facility: base, operands: [R1 inout fpr h64, S2 in mem h64]}
  MXR:  {opcode: 26, format: RR, facility: base, operands: [R1 inout fpr h128, R2 in fpr h128]}
  MDER: {opcode: 3C, format: RR, facility: base, aliases: [MER],
         operands: [R1 out fpr h64, R1 in fpr h32, R2 in fpr h32]}
  MDE:  {opcode: 7C, format: RX-a, facility: base, aliases: [ME],
         operands: [R1 out fpr h64, R1 in fpr h32, S2 in mem h32]}
  MXDR: {opcode: 27, format: RR, facility: base, operands: [R1 out fpr h128, R1 in fpr h64, R2 in fpr h64]}
  MXD:  {opcode: 67, format: RX-a, facility: base, operands: [R1 out fpr h128, R1 in fpr h64, S2 in mem h64]}
examples:
  - {insn: MDER, in: [0x41300000, 0xC1200000], out: [0xC160000000000000]}
  - {insn: MEER, in: [0x7F100000, 0x42100000], out: [0x00100000], then: {pic: 0x0C}}
