name: LOAD FP INTEGER (HFP)
operation: hfp_load_fp_integer
rule: >-
  The operand is truncated to an integral value and normalized. A zero result is a true zero.
computes: integer
restricted: [constrained, without-f]
instructions:
  FIER: {opcode: B377, format: RRE, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  FIDR: {opcode: B37F, format: RRE, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
  FIXR: {opcode: B367, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in fpr h128]}
examples:
  - {insn: FIER, in: [0xC302F800], out: [0xC22F0000]}
  - {insn: FIER, in: [0xC0800000], out: [0]}
