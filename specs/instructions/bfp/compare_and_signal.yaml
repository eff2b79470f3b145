name: COMPARE AND SIGNAL (BFP)
operation: ieee_compare_and_signal
rule: >-
  As COMPARE, but a quiet NaN is invalid too.
family: bfp
computes: difference
cc: {0: equal, 1: first operand low, 2: first operand high, 3: unordered}
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  KEBR: {opcode: B308, format: RRE, facility: base, operands: [R1 in fpr b32, R2 in fpr b32]}
  KEB:  {opcode: ED08, format: RXE, facility: base, operands: [R1 in fpr b32, S2 in mem b32]}
  KDBR: {opcode: B318, format: RRE, facility: base, operands: [R1 in fpr b64, R2 in fpr b64]}
  KDB:  {opcode: ED18, format: RXE, facility: base, operands: [R1 in fpr b64, S2 in mem b64]}
  KXBR: {opcode: B348, format: RRE, facility: base, operands: [R1 in fpr b128, R2 in fpr b128]}
examples:
  - {insn: KEBR, in: [0x7FC00000, 0], cc: 3, then: {fpc: 0x00800000}}
