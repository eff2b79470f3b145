name: LOAD LENGTHENED (HFP)
operation: hfp_load
rule: >-
  The fraction gains zeros at the right. An extended result gets a new low-order sign and characteristic, and a
  zero one is a true zero with the sign.
restricted: [constrained, without-f]
instructions:
  LDER: {opcode: B324, format: RRE, facility: base, operands: [R1 out fpr h64, R2 in fpr h32]}
  LDE:  {opcode: ED24, format: RXE, facility: base, operands: [R1 out fpr h64, S2 in mem h32]}
  LXDR: {opcode: B325, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h64]}
  LXD:  {opcode: ED25, format: RXE, facility: base, operands: [R1 out fpr h128, S2 in mem h64]}
  LXER: {opcode: B326, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h32]}
  LXE:  {opcode: ED26, format: RXE, facility: base, operands: [R1 out fpr h128, S2 in mem h32]}
examples:
  - {insn: LXER, in: [0x81012345], out: [0x8101234500000000F300000000000000]}
