name: COMPARE (BFP)
operation: ieee_compare
rule: >-
  The operands are compared. Zeros of either sign are equal. A NaN is unordered, and a signaling one is invalid.
family: bfp
computes: difference
cc: {0: equal, 1: first operand low, 2: first operand high, 3: unordered}
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  CEBR: {opcode: B309, format: RRE, facility: base, operands: [R1 in fpr b32, R2 in fpr b32]}
  CEB:  {opcode: ED09, format: RXE, facility: base, operands: [R1 in fpr b32, S2 in mem b32]}
  CDBR: {opcode: B319, format: RRE, facility: base, operands: [R1 in fpr b64, R2 in fpr b64]}
  CDB:  {opcode: ED19, format: RXE, facility: base, operands: [R1 in fpr b64, S2 in mem b64]}
  CXBR: {opcode: B349, format: RRE, facility: base, operands: [R1 in fpr b128, R2 in fpr b128]}
examples:
  - {insn: CEBR, in: [0x80000000, 0], cc: 0}
  - {insn: CEBR, in: [0x7FC00000, 0], cc: 3, then: {fpc: 0}}
