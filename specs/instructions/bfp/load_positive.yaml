name: LOAD POSITIVE (BFP)
operation: fp_load_positive
rule: >-
  The operand is loaded with its sign made plus. A signaling NaN stays one, and is not invalid.
family: bfp
cc: {0: zero, 2: greater than zero, 3: NaN}
restricted: [constrained, without-f]
instructions:
  LPEBR: {opcode: B300, format: RRE, facility: base, operands: [R1 out fpr b32, R2 in fpr b32]}
  LPDBR: {opcode: B310, format: RRE, facility: base, operands: [R1 out fpr b64, R2 in fpr b64]}
  LPXBR: {opcode: B340, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b128]}
examples:
  - {insn: LPEBR, in: [0xBF800000], out: [0x3F800000], cc: 2}
