name: LOAD LENGTHENED (BFP)
operation: ieee_change_length
rule: >-
  The operand is loaded in a longer format. A NaN's payload gains zeros at the right.
family: bfp
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  LDEBR: {opcode: B304, format: RRE, facility: base, operands: [R1 out fpr b64, R2 in fpr b32]}
  LDEB:  {opcode: ED04, format: RXE, facility: base, operands: [R1 out fpr b64, S2 in mem b32]}
  LXDBR: {opcode: B305, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b64]}
  LXDB:  {opcode: ED05, format: RXE, facility: base, operands: [R1 out fpr b128, S2 in mem b64]}
  LXEBR: {opcode: B306, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b32]}
  LXEB:  {opcode: ED06, format: RXE, facility: base, operands: [R1 out fpr b128, S2 in mem b32]}
examples:
  - {insn: LDEBR, in: [0x00000001], out: [0x36A0000000000000]}
  - {insn: LDEBR, in: [0x7F800001], out: [0x7FF8000020000000]}
