name: COMPARE BIASED EXPONENT
operation: dfp_compare_biased_exponent
rule: >-
  The exponents are compared. Two infinities are equal, and so are two NaNs.
family: dfp
cc: {0: equal, 1: first operand low, 2: first operand high, 3: unordered}
restricted: [constrained, without-f]
instructions:
  CEDTR: {opcode: B3F4, format: RRE, facility: dfp, operands: [R1 in fpr d64, R2 in fpr d64]}
  CEXTR: {opcode: B3FC, format: RRE, facility: dfp, operands: [R1 in fpr d128, R2 in fpr d128]}
examples:
  - {insn: CEDTR, in: [0x2238000000000001, 0x2234000000000010], cc: 2}
  - {insn: CEDTR, in: [0x7E00000000000000, 0xFC00000000000001], cc: 0}
