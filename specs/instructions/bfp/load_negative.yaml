name: LOAD NEGATIVE (BFP)
operation: fp_load_negative
rule: >-
  The operand is loaded with its sign made minus. A signaling NaN stays one, and is not invalid.
family: bfp
cc: {0: zero, 1: less than zero, 3: NaN}
restricted: [constrained, without-f]
instructions:
  LNEBR: {opcode: B301, format: RRE, facility: base, operands: [R1 out fpr b32, R2 in fpr b32]}
  LNDBR: {opcode: B311, format: RRE, facility: base, operands: [R1 out fpr b64, R2 in fpr b64]}
  LNXBR: {opcode: B341, format: RRE, facility: base, operands: [R1 out fpr b128, R2 in fpr b128]}
examples:
  - {insn: LNEBR, in: [0], out: [0x80000000], cc: 0}
