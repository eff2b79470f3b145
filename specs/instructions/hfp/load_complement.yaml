name: LOAD COMPLEMENT (HFP)
operation: hfp_load_complement
rule: >-
  As LOAD AND TEST, with the sign inverted.
cc: {0: zero, 1: less than zero, 2: greater than zero}
restricted: [constrained, without-f]
instructions:
  LCER: {opcode: 33, format: RR, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  LCDR: {opcode: 23, format: RR, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
  LCXR: {opcode: B363, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h128]}
examples:
  - {insn: LCER, in: [0], out: [0x80000000], cc: 0}
