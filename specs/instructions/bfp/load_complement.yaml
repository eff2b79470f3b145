name: LOAD COMPLEMENT (BFP)
operation: fp_load_complement
rule: >-
  The operand is loaded with its sign inverted. A signaling NaN stays one, and is not invalid.
family: bfp
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
restricted: [constrained, without-f]
instructions:
  LCEBR: {opcode: B303, format: RRE, facility: base, operands: [R1 out fpr b32, R2 in fpr b32]}
  LCDBR: {opcode: B313, format: RRE, facility: base, operands: [R1 out fpr b64, R2 in fpr b64]}
  LCXBR: {opcode: B343, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b128]}
examples:
  - {insn: LCEBR, in: [0x7F800001], out: [0xFF800001], cc: 3}
