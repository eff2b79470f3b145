name: LOAD NEGATIVE (HFP)
operation: hfp_load_negative
rule: >-
  As LOAD AND TEST, with the sign made minus.
cc: {0: zero, 1: less than zero}
restricted: [constrained, without-f]
instructions:
  LNER: {opcode: 31, format: RR, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  LNDR: {opcode: 21, format: RR, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
  LNXR: {opcode: B361, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h128]}
examples:
  - {insn: LNER, in: [0x41000001], out: [0xC1000001], cc: 1}
