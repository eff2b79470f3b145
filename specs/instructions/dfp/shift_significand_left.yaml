name: SHIFT SIGNIFICAND LEFT
operation: dfp_shift_left
rule: >-
  The digits move left, and zeros come in. The sign, the exponent and the class stay; the encoding is canonical.
family: dfp
restricted: [constrained, without-f]
instructions:
  SLDT: {opcode: ED40, format: RXF, facility: dfp, operands: [R1 out fpr d64, R3 in fpr d64, S2 in shift upto=16]}
  SLXT: {opcode: ED48, format: RXF, facility: dfp, operands: [R1 out fpr d128, R3 in fpr d128, S2 in shift upto=34]}
examples:
  - {insn: SLDT, in: [0x2238000000000010, 1], out: [0x2238000000000080]}
