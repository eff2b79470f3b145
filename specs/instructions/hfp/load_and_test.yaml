name: LOAD AND TEST (HFP)
operation: hfp_load
rule: >-
  The operand is loaded, and is not normalized. An extended result gets a new low-order sign and characteristic,
  and a zero one is a true zero with the sign.
cc: {0: zero, 1: less than zero, 2: greater than zero}
restricted: [constrained, without-f]
instructions:
  LTER: {opcode: 32, format: RR, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  LTDR: {opcode: 22, format: RR, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
  LTXR: {opcode: B362, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h128]}
examples:
  - {insn: LTER, in: [0xC5000000], out: [0xC5000000], cc: 0}
  - {insn: LTXR, in: [0xC1100000000000007700000000000001], out: [0xC110000000000000B300000000000001], cc: 1}
