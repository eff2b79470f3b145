name: SQUARE ROOT (HFP)
operation: hfp_square_root
rule: >-
  The exact root is normalized and rounded to nearest. That of any zero is a true zero.
computes: root
exceptions:
  - {pic: 0x1D, ending: suppressed, when: the operand is less than zero}
restricted: [constrained, without-f]
instructions:
  SQER: {opcode: B245, format: RRE, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  SQE:  {opcode: ED34, format: RXE, facility: base, operands: [R1 out fpr h32, S2 in mem h32]}
  SQDR: {opcode: B244, format: RRE, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
  SQD:  {opcode: ED35, format: RXE, facility: base, operands: [R1 out fpr h64, S2 in mem h64]}
  SQXR: {opcode: B336, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h128]}
examples:
  - {insn: SQER, in: [0x41200000], out: [0x4116A09E]}
