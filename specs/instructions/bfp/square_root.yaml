name: SQUARE ROOT (BFP)
operation: bfp_square_root
rule: >-
  The exact root is rounded once. That of -0 is -0, and any other negative number is invalid.
family: bfp
computes: root
signals: [invalid, inexact]
restricted: [constrained, without-f]
instructions:
  SQEBR: {opcode: B314, format: RRE, facility: base, operands: [R1 out fpr b32, R2 in fpr b32]}
  SQEB:  {opcode: ED14, format: RXE, facility: base, operands: [R1 out fpr b32, S2 in mem b32]}
  SQDBR: {opcode: B315, format: RRE, facility: base, operands: [R1 out fpr b64, R2 in fpr b64]}
  SQDB:  {opcode: ED15, format: RXE, facility: base, operands: [R1 out fpr b64, S2 in mem b64]}
  SQXBR: {opcode: B316, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b128]}
examples:
  - {insn: SQEBR, in: [0x41100000], out: [0x40400000]}
  - {insn: SQEBR, in: [0x40000000], out: [0x3FB504F3]}
