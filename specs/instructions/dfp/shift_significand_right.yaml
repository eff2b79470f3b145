name: SHIFT SIGNIFICAND RIGHT
operation: dfp_shift_right
rule: >-
  The digits move right, and zeros come in. The sign, the exponent and the class stay; the encoding is canonical.
family: dfp
restricted: [constrained, without-f]
instructions:
  SRDT: {opcode: ED41, format: RXF, facility: dfp, operands: [R1 out fpr d64, R3 in fpr d64, S2 in shift upto=16]}
  SRXT: {opcode: ED49, format: RXF, facility: dfp, operands: [R1 out fpr d128, R3 in fpr d128, S2 in shift upto=34]}
examples:
  - {insn: SRDT, in: [0x2238000000000010, 1], out: [0x2238000000000001]}
