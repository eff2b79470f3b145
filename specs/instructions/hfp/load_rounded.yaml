name: LOAD ROUNDED (HFP)
operation: hfp_load_rounded
rule: >-
  A one is added to the leftmost bit that is dropped. The result is not normalized.
computes: copy
signals: [exponent-overflow]
restricted: [constrained, without-f]
instructions:
  LEDR: {opcode: 35, format: RR, facility: base, aliases: [LRER], operands: [R1 out fpr h32, R2 in fpr h64]}
  LDXR: {opcode: 25, format: RR, facility: base, aliases: [LRDR], operands: [R1 out fpr h64, R2 in fpr h128]}
  LEXR: {opcode: B366, format: RRE, facility: base, operands: [R1 out fpr h32, R2 in fpr h128]}
examples:
  - {insn: LEDR, in: [0xC1FFFFFF80000000], out: [0xC2100000]}
