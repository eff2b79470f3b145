name: LOAD POSITIVE (HFP)
operation: hfp_load_positive
rule: >-
  As LOAD AND TEST, with the sign made plus.
cc: {0: zero, 2: greater than zero}
restricted: [constrained, without-f]
instructions:
  LPER: {opcode: 30, format: RR, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  LPDR: {opcode: 20, format: RR, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
  LPXR: {opcode: B360, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h128]}
examples:
  - {insn: LPER, in: [0xC1100000], out: [0x41100000], cc: 2}
