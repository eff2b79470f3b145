name: LOAD AND TEST (BFP)
operation: ieee_change_length
rule: >-
  The operand is loaded. A signaling NaN is invalid, and is made quiet.
family: bfp
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  LTEBR: {opcode: B302, format: RRE, facility: base, operands: [R1 out fpr b32, R2 in fpr b32]}
  LTDBR: {opcode: B312, format: RRE, facility: base, operands: [R1 out fpr b64, R2 in fpr b64]}
  LTXBR: {opcode: B342, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b128]}
examples:
  - {insn: LTEBR, in: [0xFF800001], out: [0xFFC00001], cc: 3, then: {fpc: 0x00800000}}
