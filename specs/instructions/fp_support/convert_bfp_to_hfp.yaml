name: CONVERT BFP TO HFP
operation: convert_bfp_to_hfp
rule: >-
  The result is normalized and exact. Too small a number gives a true zero with its sign; too large a one, or an
  infinity, the largest number with its sign; a NaN, the largest positive one.
computes: copy
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: special case}
restricted: [constrained, without-f]
instructions:
  THDER: {opcode: B358, format: RRE, facility: base, operands: [R1 out fpr h64, R2 in fpr b32]}
  THDR:  {opcode: B359, format: RRE, facility: base, operands: [R1 out fpr h64, R2 in fpr b64]}
examples:
  - {insn: THDER, in: [0xBFC00000], out: [0xC118000000000000], cc: 1}
  - {insn: THDER, in: [0xFFC00000], out: [0x7FFFFFFFFFFFFFFF], cc: 3}
